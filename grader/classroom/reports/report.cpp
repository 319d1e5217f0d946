// report.html: the class at a glance, for the instructor alone.
#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/classroom/reports/attention.hpp"
#include "grader/classroom/reports/common_mistakes.hpp"
#include "grader/classroom/reports/feedback_pages.hpp"
#include "grader/classroom/reports/figures.hpp"
#include "grader/classroom/reports/outputs.hpp"
#include "grader/exercise/statement.hpp"
#include "grader/views/html.hpp"

namespace deltahat::classroom {
namespace {

constexpr std::size_t most_pictured_mistakes = 4;
constexpr std::size_t most_names_in_line = 8;

// It is true of every answer with this language, which a remark on one student's states is not.
std::string mistake_headline(const Verdict& verdict) {
  std::vector<std::string> parts;
  if (verdict.wrongly_accepted)
    parts.push_back("accepts " + word_html(verdict.wrongly_accepted->word));
  if (verdict.wrongly_rejected)
    parts.push_back("rejects " + word_html(verdict.wrongly_rejected->word));
  return parts.empty() ? first_message(verdict) : "Wrongly " + english_list(parts);
}

std::string misreading_html(const Verdict& verdict) {
  return verdict.misread_task.empty() ? "" : element("p", prose_html(verdict.misread_task));
}

std::string repair_html(const Verdict& verdict) {
  const std::vector<std::string> steps = repair_steps(verdict);
  if (steps.empty()) return "";
  return element("p", prose_html("To repair the one shown: " + english_list(steps) + "."));
}

class Report {
 public:
  Report(const Outcomes& outcomes, Drawer& drawer, const Limits& limits)
      : outcomes_(outcomes), grades_(outcomes.grades), exercises_(grades_.assignment->exercises) {
    std::vector<Figure> figures;
    for (std::size_t exercise = 0; exercise < exercises_.size(); ++exercise) {
      const auto& groups = mistakes_.emplace_back(common_mistakes(grades_, exercise));
      first_figure_.push_back(figures.size());
      for (std::size_t i = 0; i < std::min(groups.size(), most_pictured_mistakes); ++i) {
        const Result& shown = example_of(groups[i], exercise);
        figures.push_back(figure_of(shown, shown.verdict(), exercises_[exercise], limits));
      }
    }
    figures_ = drawer.draw(figures);
  }

  std::string page() const {
    const std::vector<double> totals = grades_.totals();
    const Attention attention = attention_html(outcomes_);
    std::string sections;
    for (std::size_t i = 0; i < exercises_.size(); ++i) sections += exercise_section(i);
    const std::string& title = grades_.assignment->title;
    const auto is_full = [points = grades_.points()](double total) { return total >= points; };
    const Slots slots{
        {"title", escape_xml(title)},
        {"source", fmt::format("{} and {}, from {}", counted(grades_.students.size(), "student"),
                               counted(exercises_.size(), "exercise"), grades_.layout.description)},
        {"points", format_score(grades_.points())},
        {"mean", fmt::format("{:.1f}", mean_of(totals))},
        {"median", fmt::format("{:.1f}", median_of(totals))},
        {"full", std::to_string(count_if(totals, is_full))},
        {"attention_count", std::to_string(attention.count)},
        {"attention_class", attention.count == 0 ? "calm" : "alert"},
        {"histogram", histogram_html(totals, grades_.points())},
        {"overview", overview_rows()},
        {"attention", attention.html},
        {"exercises", sections},
        {"identical", identical_html()},
        {"version", DELTAHAT_VERSION},
        {"students", students_html()}};
    return html_page(title + ": class report", "report.css", fill_asset("report.html", slots));
  }

 private:
  const Result& result_of(std::size_t student, std::size_t exercise) const {
    return grades_.students[student].results[exercise];
  }

  // The shortest of those that scored best is usually the clearest.
  const Result& example_of(const Group& group, std::size_t exercise) const {
    const auto clarity = [&](std::size_t i) {
      const Result& result = result_of(i, exercise);
      return std::pair(result.verdict().score, -std::ssize(result.file->bytes));
    };
    return result_of(*std::ranges::max_element(group, {}, clarity), exercise);
  }

  std::vector<double> decided_scores(std::size_t exercise) const {
    std::vector<double> scores;
    for (const Student& student : grades_.students) {
      const Result& result = student.results[exercise];
      if (!result.awaits_instructor()) scores.push_back(result.score());
    }
    return scores;
  }

  std::string names_html(const Group& group, std::size_t exercise) const {
    std::vector<std::string> links;
    const std::string anchor = fmt::format("#e{}", exercise + 1);
    for (const std::size_t i : group) links.push_back(link_to(&grades_.students[i], anchor));
    const std::string html = element("p class=\"names\"", join(links, " · "));
    return group.size() > most_names_in_line ? folded_html(counted(group.size(), "student"), html)
                                             : html;
  }

  std::string overview_rows() const {
    std::string html;
    for (std::size_t i = 0; i < exercises_.size(); ++i) {
      const std::string mean = fmt::format("{:.1f} / {}", mean_of(decided_scores(i)),
                                           format_score(exercises_[i].points));
      html += element(
          "tr",
          element("td", text_element(fmt::format("a href=\"#e{}\"", i + 1), exercises_[i].title)) +
              element("td", outcome_bar_html(grades_, i)) + element("td class=\"number\"", mean));
    }
    return html;
  }

  std::string score_range(const Group& group, std::size_t exercise) const {
    const auto score = [&](std::size_t i) { return result_of(i, exercise).score(); };
    const auto [least, most] = std::ranges::minmax(group, {}, score);
    return score(least) == score(most)
               ? format_score(score(most))
               : format_score(score(least)) + " to " + format_score(score(most));
  }

  std::string mistakes_html(std::size_t exercise) const {
    const std::vector<Group>& groups = mistakes_[exercise];
    if (groups.empty()) return element("p class=\"quiet\"", "No answer is wrong.");
    std::string cards;
    Rows rest;
    for (std::size_t i = 0; i < groups.size(); ++i) {
      const Group& group = groups[i];
      const Verdict& verdict = example_of(group, exercise).verdict();
      if (i >= most_pictured_mistakes) {
        rest.push_back({std::to_string(group.size()),
                        mistake_headline(verdict) + misreading_html(verdict),
                        score_range(group, exercise), names_html(group, exercise)});
        continue;
      }
      cards += fill_asset("report-mistake.html", {{"count", counted(group.size(), "student")},
                                                  {"scores", score_range(group, exercise)},
                                                  {"points", format_score(verdict.points)},
                                                  {"headline", mistake_headline(verdict)},
                                                  {"diagnosis", misreading_html(verdict)},
                                                  {"figure", figures_[first_figure_[exercise] + i]},
                                                  {"repair", repair_html(verdict)},
                                                  {"names", names_html(group, exercise)}});
    }
    const bool by_language = !example_of(groups[0], exercise).verdict().language_key.empty();
    cards =
        element("p class=\"eyebrow\"", by_language ? "Wrong answers, by the language they accept"
                                                   : "Wrong answers, by their first fault") +
        element("div class=\"mistakes\"", cards);
    if (rest.empty()) return cards;
    return cards + folded_html(counted(rest.size(), "rarer mistake"),
                               listing_html({"Students", "Mistake", "Score", "Who"}, rest));
  }

  std::string exercise_section(std::size_t index) const {
    const Exercise& exercise = exercises_[index];
    return fill_asset("report-exercise.html",
                      {{"number", std::to_string(index + 1)},
                       {"title", escape_xml(exercise.title)},
                       {"id", exercise.id == exercise.title ? "" : escape_xml(exercise.id)},
                       {"prompt", paragraphs_html(prompt_of(exercise))},
                       {"histogram", histogram_html(decided_scores(index), exercise.points)},
                       {"mistakes", mistakes_html(index)}});
  }

  std::string identical_html() const {
    if (outcomes_.identical.empty()) return "";
    const Rows rows = mapped(outcomes_.identical, [&](const Identical& each) {
      return std::vector{escape_xml(exercises_[each.exercise].id), std::string(each.words),
                         names_html(each.students, each.exercise)};
    });
    return fill_asset("report-identical.html",
                      {{"table", listing_html({"Exercise", "The same", "Students"}, rows)}});
  }

  std::string students_html() const {
    std::string html = "<th>Student</th><th>ID</th>";
    for (const Exercise& exercise : exercises_)
      html += text_element("th class=\"score\"", exercise.id);
    html = element("thead", element("tr", html + "<th class=\"number\">Total</th><th></th>"));
    for (const Student& student : grades_.students) {
      std::string cells =
          element("td", link_to(&student)) + text_element("td class=\"quiet\"", student.person.id);
      for (const Result& result : student.results) {
        const bool absent = outcome_class(result) == "missing";
        cells += element(fmt::format(R"(td class="score {}" title="{}")", outcome_class(result),
                                     outcome_words(result)),
                         result.awaits_instructor() ? "?"
                         : absent                   ? "–"
                                                    : format_score(result.score()));
      }
      std::vector<std::string> notes;
      if (student.is_provisional())
        notes.emplace_back(student.held.empty() ? "provisional" : "held");
      if (student.excused) notes.emplace_back("excused");
      if (student.judged_total) notes.emplace_back("total set by you");
      if (student.late) {
        notes.push_back(student.penalty > 0 ? "late: −" + format_score(student.penalty) : "late");
      }
      html += element("tr", cells + element("th class=\"number\"", format_score(student.total)) +
                                element("td class=\"quiet\"", join(notes, ", "))) +
              "\n";
    }
    return element("table class=\"listing grid\"", html);
  }

  const Outcomes& outcomes_;
  const Grades& grades_;
  const std::vector<Exercise>& exercises_;
  std::vector<std::vector<Group>> mistakes_;  // for each exercise
  std::vector<std::size_t> first_figure_;     // for each exercise
  std::vector<std::string> figures_;
};

}  // namespace

std::string report_page(const Outcomes& outcomes, Drawer& drawer, const Limits& limits) {
  return Report(outcomes, drawer, limits).page();
}

}  // namespace deltahat::classroom
