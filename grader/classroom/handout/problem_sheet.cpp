// The exercises of a handout, to print.
#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/classroom/handout/packing.hpp"
#include "grader/classroom/reports/figures.hpp"
#include "grader/exercise/statement.hpp"
#include "grader/formats/diagram/layout.hpp"
#include "grader/platform/files.hpp"
#include "grader/platform/system.hpp"
#include "grader/views/html.hpp"

namespace deltahat::classroom {
namespace {

namespace fs = std::filesystem;

constexpr const char* sheet_packages =
    "texlive-luatex texlive-latex-recommended fonts-texgyre fonts-dejavu-core fonts-dejavu-extra";

std::string points_text(double points) {
  return format_score(points) + (points == 1 ? " point" : " points");
}

std::string sheet_instructions(const Assignment& assignment) {
  std::string text = fmt::format(
      "{}, {}. Fill in the files in `answers/`, or put JFLAP files with the same names there. "
      "`deltahat watch` checks each as you save it.",
      counted(assignment.exercises.size(), "exercise"), points_text(assignment.points()));
  if (assignment.late_penalty > 0) {
    text += fmt::format(" Late work loses {}%.", format_score(assignment.late_penalty * 100));
  }
  return text;
}

// The text font puts the hat of δ̂ on top of the letter's own stroke, where it cannot be seen.
std::string sheet_tex(std::string_view text) {
  return replace_all(escape_latex(text), escape_latex("δ\u0302"), "\\ensuremath{\\hat\\delta}");
}

std::string prose_tex(std::string_view text) {
  return render_prose(text, sheet_tex, "\\texttt{", "}");
}

std::string prompt_tex(const Exercise& exercise) {
  std::string tex;
  for (std::vector<std::string>& lines : paragraphs_of(prompt_of(exercise))) {
    for (std::string& line : lines) line = prose_tex(line);
    tex += join(lines, "\\newline{}") + "\n\n";
  }
  return tex;
}

// A small table stands beside its diagram; a large one goes under it, and may break.
std::string given_tex(const Machine& machine, const fs::path& diagram) {
  auto rows = table_cells(machine);
  std::size_t widest = 0;
  std::string table = fmt::format("{{r|{}}}\n", std::string(rows[0].size() - 1, 'l'));
  for (std::vector<std::string>& row : rows) {
    widest = std::max(widest, count_code_points(join(row, "   ")));
    for (std::string& cell : row) cell = "{" + sheet_tex(cell) + "}";
    table += join(row, " & ") + (&row == rows.data() ? " \\\\ \\hline\n" : " \\\\\n");
  }
  const std::string name = diagram.filename();
  const bool drawn = fs::exists(diagram);
  if (drawn && machine.size() <= 6 && widest <= 34) {
    return fmt::format("\\beside{{{}}}{{\\begin{{tabular}}{}\\end{{tabular}}}}\n", name, table);
  }
  // With a column for each letter, a table would run off the page. The starter file has it.
  if (drawn && widest > 90) return fmt::format("\\diagram{{{}}}\n", name);
  return (drawn ? fmt::format("\\diagram{{{}}}\n", name) : "") + "\\begin{longtable}" + table +
         "\\end{longtable}\n";
}

std::string diagram_name(std::size_t exercise) { return fmt::format("given{}", exercise); }

// Leaves NAME.pdf for each given automaton that Graphviz can draw.
void draw_givens(const Assignment& assignment, const fs::path& folder) {
  std::vector<std::string> call{"dot", "-Tpdf", "-Gmargin=0", "-O"};
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    const auto& given = assignment.exercises[i].given;
    if (!given || !is_drawable(*given)) continue;
    write_file(folder / diagram_name(i), write_dot(*given));
    call.push_back(diagram_name(i));
  }
  if (call.back() != "-O" && has_graphviz()) run_program(call, "", folder);
}

std::string exercise_tex(const Exercise& exercise, const fs::path& diagram) {
  std::string tex =
      fmt::format("\\problem{{{}}}{{{}}}{{answers/{}.yaml}}\n", sheet_tex(exercise.title),
                  points_text(exercise.points), sheet_tex(exercise.id));
  tex += prompt_tex(exercise);
  if (exercise.given) tex += given_tex(*exercise.given, diagram);
  for (std::size_t i = 0; i < questions_of(exercise).size(); ++i) {
    tex +=
        fmt::format("\\question{{{}}}{{{}}}\n", i + 1, sheet_tex(questions_of(exercise)[i].text));
  }
  return tex + "\\rules{" + prose_tex(join(rules_of(exercise), " ")) + "}\n\n";
}

[[noreturn]] void throw_tex_failure(std::string_view log) {
  std::string cause = "it gave no reason";
  for (const std::string_view line : split(log, '\n')) {
    if (!line.starts_with("! ")) continue;
    cause = trim(line.substr(2));
    break;
  }
  if (cause.starts_with("Missing character")) {
    throw InputError(Code::no_pdf, "The sheet's fonts lack a character ({}).", cause);
  }
  throw InputError(Code::no_pdf, "LuaLaTeX failed ({}). On Debian or Ubuntu it needs {}.", cause,
                   sheet_packages);
}

}  // namespace

std::string problem_sheet_html(const Assignment& assignment, std::vector<Finding>& findings) {
  std::vector<Figure> figures;
  for (const Exercise& exercise : assignment.exercises) figures.push_back({exercise.given});
  Drawer drawer;
  const std::vector<std::string> drawn = drawer.draw(figures);
  if (const auto note = drawer.note()) findings.push_back(*note);
  std::string problems;
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    const Exercise& exercise = assignment.exercises[i];
    std::string questions;
    for (const Question& question : questions_of(exercise)) {
      questions += text_element("li", question.text);
    }
    problems += fill_asset("sheet-exercise.html",
                           {{"number", std::to_string(i + 1)},
                            {"title", escape_xml(exercise.title)},
                            {"points", points_text(exercise.points)},
                            {"id", escape_xml(exercise.id)},
                            {"prompt", paragraphs_html(prompt_of(exercise))},
                            {"given", drawn[i]},
                            {"questions", questions.empty() ? "" : element("ol", questions)},
                            {"rules", prose_html(join(rules_of(exercise), " "))}});
  }
  return html_page(assignment.title, "sheet.css",
                   text_element("h1", assignment.title) +
                       element("p class=\"quiet\"", prose_html(sheet_instructions(assignment))) +
                       problems);
}

std::string problem_sheet_pdf(const Assignment& assignment) {
  if (!find_program("lualatex")) {
    throw InputError(Code::no_pdf, "LuaLaTeX is not installed. On Debian or Ubuntu, install {}.",
                     sheet_packages);
  }
  const TemporaryFolder folder;  // LuaLaTeX reads and writes files
  draw_givens(assignment, folder.path);
  std::string problems;
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    problems += exercise_tex(assignment.exercises[i], folder.path / (diagram_name(i) + ".pdf"));
  }
  write_file(folder.path / "problems.tex",
             fill_asset("sheet.tex", {{"title", sheet_tex(assignment.title)},
                                      {"instructions", prose_tex(sheet_instructions(assignment))},
                                      {"problems", problems}}));
  // A long table learns its columns' widths in one pass and uses them in the next.
  for (int pass = 0; pass < 2; ++pass) {
    const ProgramResult result =
        run_program({"lualatex", "--no-shell-escape", "--interaction=nonstopmode",
                     "--halt-on-error", "problems.tex"},
                    "", folder.path);
    if (result.exit_code != 0) throw_tex_failure(result.output);
    if (result.output.find("Rerun LaTeX") == std::string::npos) break;
  }
  return read_file(folder.path / "problems.pdf", Limits::generous());
}

}  // namespace deltahat::classroom
