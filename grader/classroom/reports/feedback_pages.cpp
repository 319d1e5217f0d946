#include "grader/classroom/reports/feedback_pages.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <span>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/classroom/reports/figures.hpp"
#include "grader/exercise/statement.hpp"
#include "grader/views/html.hpp"

namespace deltahat::classroom {
namespace {

// Starting Graphviz takes as long as drawing some twenty diagrams.
constexpr std::size_t figures_per_batch = 300;

std::string ascii_slug(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::vector<std::string> words = plain_words(text);
  for (std::string& word : words) std::erase_if(word, [](unsigned char c) { return c >= 0x80; });
  std::erase(words, "");
  return join(words, "-").substr(0, longest);
}

std::string score_text(const Result& result) {
  return fmt::format("{} / {}", result.awaits_instructor() ? "?" : format_score(result.score()),
                     format_score(result.verdict().points));
}

std::string comment_html(const std::string& comment) {
  if (comment.empty()) return "";
  return element("div class=\"comment\"",
                 element("b", "From your instructor") + paragraphs_html(comment));
}

std::string explanation_html(const Result& result, const Verdict& told, const Limits& limits) {
  std::string html = comment_html(result.comment);
  if (result.awaits_instructor()) {
    html += element("p", "This answer has no score yet. Your instructor will look at it.");
  } else if (told.status == Status::missing) {
    html += element("p", result.file != nullptr ? "Nothing is filled in." : "No file was found.");
  } else if (told.status == Status::correct) {
    html += element("p", "Your answer is correct.");
  }
  const std::string source = told.remarks.empty() ? "" : source_of(result, limits);
  // A student draws in JFLAP and never sees its XML.
  const bool drawn = trim(source).starts_with('<') && told.status != Status::invalid;
  for (const Remark& remark : told.remarks) {
    if (told.status == Status::missing || (drawn && remark.finding.message.empty())) continue;
    html += finding_html(remark.finding, drawn ? std::string_view() : source);
  }
  if (result.set_score) {
    html += element("p class=\"quiet\"", "Your instructor set this score.");
  } else if (told.status == Status::wrong && !told.credit_reason.empty()) {
    html += element("p class=\"quiet\"", prose_html(told.credit_reason));
  }
  return html;
}

std::string ungraded_html(const Student& student) {
  std::string items;
  for (const Unmatched& unmatched : student.unmatched) {
    if (unmatched.code == Code::spec || unmatched.code == Code::blank) continue;
    items += element(
        "li", text_element("code", unmatched.file->path) + "<br>" + prose_html(unmatched.reason));
  }
  if (items.empty()) return "";
  return element("section", element("h2", "Files that were not graded") +
                                element("ul class=\"files\"", items));
}

std::string standing_html(const Student& student) {
  std::string html;
  if (student.excused) html += element("p", "You are excused from this assignment.");
  if (student.judged_total) html += element("p", "Your instructor set the total.");
  if (!student.held.empty()) {
    html +=
        element("p", "The total is provisional until your instructor has looked at your files.");
  }
  if (student.late) {
    html += element("p", student.penalty > 0 ? fmt::format("Handed in late, which costs {} points.",
                                                           format_score(student.penalty))
                                             : "Handed in late.");
  }
  if (const auto undecided = student.undecided(); !undecided.empty()) {
    html += text_element("p", fmt::format("The total is provisional until your instructor has "
                                          "looked at {}.",
                                          english_list(undecided)));
  }
  return html + comment_html(student.comment);
}

std::string feedback_page(const Grades& grades, const Student& student,
                          std::span<const Verdict> told, std::span<const std::string> figures,
                          const Limits& limits) {
  std::string overview;
  std::string sections;
  for (std::size_t i = 0; i < student.results.size(); ++i) {
    const Result& result = student.results[i];
    const Exercise& exercise = grades.assignment->exercises[i];
    overview +=
        element(fmt::format("a class=\"chip {}\" href=\"#e{}\"", outcome_class(result), i + 1),
                escape_xml(exercise.id) + " " + element("b", score_text(result)));
    sections += fill_asset("feedback-exercise.html",
                           {{"number", std::to_string(i + 1)},
                            {"title", escape_xml(exercise.title)},
                            {"class", std::string(outcome_class(result))},
                            {"outcome", std::string(outcome_words(result))},
                            {"score", score_text(result)},
                            {"prompt", paragraphs_html(prompt_of(exercise))},
                            {"explanation", explanation_html(result, told[i], limits)},
                            {"figure", figures[i]},
                            {"file", escape_xml(result.path())}});
  }
  const std::string& title = grades.assignment->title;
  return html_page(title + ": " + student.shown_name, "feedback.css",
                   fill_asset("feedback.html", {{"title", escape_xml(title)},
                                                {"name", escape_xml(student.shown_name)},
                                                {"total", format_score(student.total)},
                                                {"points", format_score(grades.points())},
                                                {"overview", overview},
                                                {"standing", standing_html(student)},
                                                {"exercises", sections},
                                                {"ungraded", ungraded_html(student)}}));
}

}  // namespace

std::string_view outcome_class(const Result& result) {
  if (result.set_score) return "set";
  const Status status = result.verdict().status;
  return status == Status::wrong && result.score() > 0 ? "partial" : name_of(status);
}

std::string_view outcome_words(const Result& result) {
  constexpr std::array words{"correct", "wrong", "unreadable", "undecided", "no answer"};
  if (result.set_score) return "set by the instructor";
  if (outcome_class(result) == "partial") return "partly right";
  return words[static_cast<std::size_t>(result.verdict().status)];
}

void name_pages(Grades& grades) {
  std::set<std::string> taken;
  for (Student& student : grades.students) {
    const std::string id = ascii_slug(student.person.id);
    std::string stem = ascii_slug(student.person.name);
    if (stem.empty()) stem = "student";
    if (!id.empty() && stem != id && !stem.ends_with("-" + id)) stem += "-" + id;
    std::string name = stem;
    for (int copy = 2; !taken.insert(name).second; ++copy) name = fmt::format("{}_{}", stem, copy);
    student.page = "feedback/" + name + ".html";
  }
}

void write_feedback_pages(const Grades& grades, Drawer& drawer, const Limits& limits,
                          const Workers& workers,
                          const std::function<void(const std::string&, std::string_view)>& write) {
  const std::vector<Exercise>& exercises = grades.assignment->exercises;
  const std::size_t each = exercises.size();
  const std::size_t batch_size = figures_per_batch / each + 1;
  const std::size_t batches = (grades.students.size() + batch_size - 1) / batch_size;
  workers.each("Writing pages", batches, [&](std::size_t batch) {
    const std::size_t first = batch * batch_size;
    const std::size_t count = std::min(batch_size, grades.students.size() - first);
    std::vector<Verdict> told;
    std::vector<Figure> figures;
    for (std::size_t i = 0; i < count * each; ++i) {
      const Result& result = grades.students[first + i / each].results[i % each];
      const Exercise& exercise = exercises[i % each];
      told.push_back(restricted(result.verdict(), exercise.feedback));
      figures.push_back(figure_of(result, told.back(), exercise, limits));
    }
    const std::vector<std::string> drawn = drawer.draw(figures);
    for (std::size_t i = 0; i < count; ++i) {
      const Student& student = grades.students[first + i];
      write(student.page, feedback_page(grades, student, std::span(told).subspan(i * each, each),
                                        std::span(drawn).subspan(i * each, each), limits));
    }
  });
}

}  // namespace deltahat::classroom
