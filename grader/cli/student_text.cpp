#include "grader/cli/student_text.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "grader/base/text.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::cli {

std::string stars_text(int stars) {
  constexpr int most = 5;
  std::string text;
  for (int i = 0; stars > 0 && i < most; ++i) text += i < stars ? "★" : "☆";
  return text;
}

std::string exercise_text(const Exercise& exercise, Style style) {
  std::string heading = style.paint(Colour::bold, printable(exercise.id));
  if (exercise.title != exercise.id) heading += ": " + printable(exercise.title);
  if (exercise.stars > 0) heading += "  " + style.paint(Colour::yellow, stars_text(exercise.stars));
  return heading + "\n\n" + statement_text(exercise, "  ");
}

std::string hint_text(const Exercise& exercise, std::size_t index) {
  return wrap(fmt::format("Hint {} of {}: {}", index + 1, exercise.hints.size(),
                          printable(exercise.hints[index])));
}

Json shown_json(const Exercise& exercise, bool with_hints, bool with_spec) {
  Json json = exercise_json(exercise);
  if (with_hints) json["hints"] = exercise.hints;
  if (with_spec) json["spec"] = write_document(standalone_spec(exercise));
  return json;
}

std::string progress_bar(const Workspace& workspace, Style style) {
  constexpr std::size_t width = 30;
  const std::size_t total = workspace.catalogue().outline.listings.size();
  const std::size_t solved = workspace.solved_count();
  const std::size_t filled = (solved * (width - 1) + total - 1) / total + (solved == total ? 1 : 0);
  return fmt::format("[{}{}] {} of {} solved", style.paint(Colour::green, std::string(filled, '#')),
                     style.paint(Colour::dim, std::string(width - filled, '-')), solved, total);
}

std::string shell_word(const std::string& text) {
  const bool plain = text.find_first_of(" \t\n'\"\\$`&|;<>()*?[]{}#~!") == std::string::npos;
  return printable(plain ? text : "'" + replace_all(text, "'", "'\\''") + "'");
}

}  // namespace deltahat::cli
