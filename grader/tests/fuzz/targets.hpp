// What the fuzzers run. Each takes any bytes, and must either read them or refuse them with a
// proper finding; a broken promise is a std::logic_error.
#pragma once

#include <string_view>

namespace deltahat::fuzz {

struct Target {
  std::string_view name;  // also that of its folder under corpus/
  void (*run)(std::string_view bytes);
};

void yaml(std::string_view bytes);       // decoding, leniency, answers, specs and assignments
void editors(std::string_view bytes);    // JFLAP, Automatarium and automatonsimulator
void tables(std::string_view bytes);     // transition tables, CSV and AT&T text
void documents(std::string_view bytes);  // DOT, Mermaid, LaTeX and lists of moves
void regex(std::string_view bytes);      // expressions in all three syntaxes
void repairs(std::string_view bytes);    // the same, judged and mended
void downloads(
    std::string_view bytes);  // typed text, files of several answers, LMSs' names, rosters

inline constexpr Target targets[] = {
    {"yaml", yaml},   {"editors", editors}, {"tables", tables},      {"documents", documents},
    {"regex", regex}, {"repairs", repairs}, {"downloads", downloads}};

}  // namespace deltahat::fuzz
