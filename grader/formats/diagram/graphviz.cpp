// Layout, by Graphviz's `dot` program where it is installed.
#include "grader/base/text.hpp"
#include "grader/formats/diagram/layout.hpp"
#include "grader/formats/format.hpp"
#include "grader/formats/write.hpp"
#include "grader/platform/files.hpp"

namespace deltahat {
namespace {

// From lines of `node s3 X Y …`, in inches with y upwards.
std::optional<std::vector<Point>> graphviz_positions(const Machine& machine) {
  constexpr State most_states = 300;
  if (machine.size() > most_states || !has_graphviz()) return std::nullopt;
  const ProgramResult result = run_program({"dot", "-Tplain"}, write_dot(machine));
  constexpr Point pixels_per_inch{125, 115};  // JFLAP's labels and loops need more room than dot's
  std::vector<Point> positions;
  positions.resize(machine.size());
  State found = 0;
  for (const std::string_view line : split(result.output, '\n')) {
    const auto fields = split(line, ' ');
    if (fields.size() < 4 || !line.starts_with("node s")) continue;
    const auto state = parse_integer(fields[1].substr(1));
    const auto x = parse_decimal(fields[2]);
    const auto y = parse_decimal(fields[3]);
    if (!state || !x || !y || *state < 0 || *state >= machine.size()) continue;
    positions[static_cast<State>(*state)] = {*x * pixels_per_inch.x, -*y * pixels_per_inch.y};
    ++found;
  }
  if (found != machine.size()) return std::nullopt;
  return positions;
}

std::string write_svg(const Machine& machine) {
  if (has_graphviz()) return render_svgs({write_dot(machine)}).front();
  throw InputError(Code::no_graphviz,
                   "SVG needs Graphviz's `dot` program, which is missing. Install the "
                   "package graphviz, or use --to dot.");
}

}  // namespace

extern const Format svg_format{.name = "svg", .endings = {{".svg"}}, .write = write_svg};

bool has_graphviz() { return find_program("dot").has_value(); }

std::vector<std::string> render_svgs(const std::vector<std::string>& graphs) {
  std::vector<std::string> pictures;
  if (graphs.empty()) return pictures;
  if (!has_graphviz()) throw InputError(Code::no_graphviz, "Graphviz is not installed.");
  const ProgramResult result = run_program({"dot", "-Tsvg"}, join(graphs, "\n"));
  constexpr std::string_view closing = "</svg>";
  for (auto begin = result.output.find("<svg"); begin != std::string::npos;) {
    const std::size_t end = result.output.find(closing, begin);
    if (end == std::string::npos) break;
    pictures.push_back(result.output.substr(begin, end + closing.size() - begin) + '\n');
    begin = result.output.find("<svg", end);
  }
  if (pictures.size() == graphs.size()) return pictures;
  const std::string_view said = cut_to(split(trim(result.errors), '\n').front(), 200);
  throw InputError(Code::no_graphviz, "Graphviz's `dot` failed, with exit code {}{}.",
                   result.exit_code, said.empty() ? "" : " (" + std::string(said) + ")");
}

std::vector<Point> lay_out(const Machine& machine) {
  if (auto own = own_positions(machine)) return std::move(*own);
  auto positions = graphviz_positions(machine);
  if (!positions) return ring_layout(machine);
  clear_the_way(machine, *positions);
  return std::move(*positions);
}

}  // namespace deltahat
