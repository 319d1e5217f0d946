#include "grader/classroom/reports/attention.hpp"

#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/classroom/reports/feedback_pages.hpp"
#include "grader/views/html.hpp"

namespace deltahat::classroom {
namespace {

std::string path_html(std::string_view path) {
  const std::size_t name = path.rfind('/') + 1;
  return element("code class=\"path\"", text_element("span class=\"quiet\"", path.substr(0, name)) +
                                            "<wbr>" + escape_xml(path.substr(name)));
}

std::string chip_html(std::string_view kind, std::string_view words) {
  return text_element(fmt::format("span class=\"chip {}\"", kind), words);
}

Rows held_rows(const Grades& grades) {
  Rows rows;
  for (const Student& student : grades.students) {
    if (student.held.empty()) continue;
    rows.push_back({link_to(&student), escape_xml(student.person.id), format_score(student.total),
                    prose_html(student.held)});
  }
  return rows;
}

Rows file_rows(const Grades& grades) {
  Rows rows;
  const auto add_results = [&](Status status) {
    for (const Student& student : grades.students) {
      if (student.judged_total || student.excused) continue;
      for (const Result& result : student.results) {
        if (result.verdict().status != status || result.set_score) continue;
        rows.push_back({chip_html(outcome_class(result), outcome_words(result)), link_to(&student),
                        path_html(result.path()),
                        text_element("b", result.verdict().exercise + ": ") +
                            first_message(result.verdict())});
      }
    }
  };
  add_results(Status::undecided);
  for (const auto& [unmatched, student] : all_unmatched(grades)) {
    if (!unmatched->needs_attention) continue;
    rows.push_back({chip_html("missing", "unmatched"), link_to(student),
                    path_html(unmatched->file->path), prose_html(unmatched->reason)});
  }
  add_results(Status::invalid);
  for (const Finding& finding : grades.findings) {
    if (finding.file.empty()) continue;
    rows.push_back(
        {chip_html("set", "note"), "", path_html(finding.file), prose_html(finding.message)});
  }
  return rows;
}

std::string routine_html(const Grades& grades) {
  Rows superseded;
  Rows others;
  for (const auto& [unmatched, student] : all_unmatched(grades)) {
    if (unmatched->needs_attention) continue;
    (unmatched->code == Code::superseded ? superseded : others)
        .push_back(
            {link_to(student), path_html(unmatched->file->path), prose_html(unmatched->reason)});
  }
  for (const Ignored& ignored : grades.ignored) {
    others.push_back({"", path_html(ignored.file), prose_html(ignored.reason)});
  }
  const auto fold = [](const Rows& rows, std::string_view what) {
    return rows.empty() ? ""
                        : folded_html(counted(rows.size(), "file") + std::string(what),
                                      listing_html({"Student", "File", "Why"}, rows));
  };
  return fold(superseded, " superseded by a resubmission: the newest counts") +
         fold(others, " set aside for other reasons");
}

}  // namespace

Attention attention_html(const Outcomes& outcomes) {
  const Grades& grades = outcomes.grades;
  const Rows held = held_rows(grades);
  const Rows files = file_rows(grades);
  Attention attention{.count = held.size() + files.size()};
  const auto remark = [&](const Finding& finding) {
    attention.count += finding.severity == Severity::note ? 0 : 1;
    return finding_html(finding, "");
  };
  std::string html, gradebook;
  for (const Finding& finding : grades.findings) {
    if (finding.file.empty()) html += remark(finding);
  }
  if (const auto& book = outcomes.gradebook) {
    gradebook = element("h2", "Gradebook") +
                element("p", prose_html(fmt::format("`gradebook.csv` has {} in the column `{}`.",
                                                    counted(book->filled, "grade"), book->column)));
    for (const Finding& finding : book->findings) gradebook += remark(finding);
  }
  if (!held.empty()) {
    html += fill_asset("report-held.html",
                       {{"table", listing_html({"Student", "ID", "So far", "Why"}, held)}});
  }
  if (!files.empty()) {
    html += fill_asset("report-attention.html",
                       {{"table", listing_html({"", "Student", "File", "Why"}, files)}});
  }
  if (html.empty()) {
    html = element("p",
                   attention.count == 0 ? "Nothing needs attention." : "See the gradebook, below.");
  }
  attention.html = element("section id=\"attention\"",
                           element("h2", "What needs attention") + html + routine_html(grades));
  if (!gradebook.empty()) attention.html += element("section", gradebook);
  if (outcomes.regrade && !outcomes.regrade->changes.empty()) {
    attention.html +=
        element("section", element("h2", "Since the last run") + remark(outcomes.regrade->note()));
  }
  return attention;
}

std::string listing_html(const std::vector<std::string>& headings, const Rows& rows) {
  std::string head;
  for (const std::string& heading : headings) head += element("th", heading);
  std::string body;
  for (const auto& row : rows) {
    std::string cells;
    for (const std::string& cell : row) cells += element("td", cell);
    body += element("tr", cells) + "\n";
  }
  return element("table class=\"listing\"",
                 element("thead", element("tr", head)) + element("tbody", body));
}

std::string folded_html(std::string_view summary, const std::string& html) {
  return element("details", text_element("summary", summary) + html);
}

std::string first_message(const Verdict& verdict) {
  return verdict.remarks.empty() ? "" : prose_html(verdict.remarks[0].finding.message);
}

std::string link_to(const Student* student, std::string_view anchor) {
  if (student == nullptr) return element("span class=\"quiet\"", "unknown");
  return text_element(fmt::format("a href=\"{}{}\"", student->page, anchor), student->shown_name);
}

}  // namespace deltahat::classroom
