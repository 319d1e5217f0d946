#include "grader/cli/dispatch.hpp"

int main(int argc, char** argv) { return deltahat::cli::dispatch({argv + 1, argv + argc}); }
