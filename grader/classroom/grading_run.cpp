#include "grader/classroom/grading_run.hpp"

#include <fmt/core.h>

#include <functional>
#include <map>
#include <optional>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/classroom/handout/packing.hpp"
#include "grader/classroom/reports/feedback_pages.hpp"
#include "grader/classroom/reports/figures.hpp"
#include "grader/classroom/reports/outputs.hpp"
#include "grader/formats/diagram/layout.hpp"
#include "grader/platform/files.hpp"
#include "grader/platform/output.hpp"

namespace deltahat::classroom {
namespace {

namespace fs = std::filesystem;

class GradingRun {
 public:
  explicit GradingRun(const GradingOptions& options) : options_(options) {}

  GradingSummary run() {
    check_folder();
    assignment_ = load_assignment(options_.exercises, limits_);
    summary_.findings = assignment_.findings;
    for (const Exercise& exercise : assignment_.exercises) {
      check_is_instructors(exercise);
      add_findings(summary_.findings, exercise.findings, exercise.file);
    }
    if (!options_.roster.empty()) {
      roster_ = in_file(options_.roster, [&] {
        return read_roster(read_file(options_.roster, Limits::generous()), options_.column,
                           assignment_.title);
      });
      add_findings(summary_.findings, roster_->sheet.findings(), options_.roster);
    }
    const Download download =
        read_download(options_.submissions, options_.download, options_.workers);
    options_.host.empty() ? grade_whole_class(download) : grade_for_host(download);
    for (const auto& [path, purpose] : summary_.files) summary_.json["files"].push_back(path);
    return std::move(summary_);
  }

 private:
  std::string in_folder(std::string_view name) const { return fs::path(options_.folder) / name; }

  std::string overrides_file() const {
    return options_.overrides.empty() ? in_folder("overrides.csv") : options_.overrides;
  }

  void check_folder() const {
    std::error_code absent;
    if (fs::equivalent(options_.folder, options_.submissions, absent)) {
      throw InputError(Code::bad_call,
                       "The output needs a folder of its own, not that of the submissions.");
    }
    if (fs::equivalent(options_.roster, in_folder("grades.csv"), absent)) {
      throw InputError(
          Code::bad_call,
          "The roster would be overwritten by grades.csv. Move it, or give it another name.");
    }
  }

  // An id is looked for below the assignment's folder, where the class may have been unpacked.
  void check_is_instructors(const Exercise& exercise) const {
    const auto real = [](const std::string& file) { return weakly_canonical(fs::absolute(file)); };
    const auto is_handed_in = [&](const std::string& file) {
      return *real(file).lexically_relative(real(options_.submissions)).begin() != ".." &&
             fs::exists(file);
    };
    if (!is_handed_in(exercise.file) || is_handed_in(options_.exercises)) return;
    throw InputError(Code::spec_among_submissions,
                     "The spec of `{}` would be {}, which a student handed in. Move the "
                     "submissions out of the assignment's folder.",
                     exercise.id, exercise.file);
  }

  std::vector<Override> load_overrides(const ExerciseNames& names, HandIns& hand_ins) {
    const std::string file = overrides_file();
    std::error_code absent;
    if (options_.overrides.empty() && !fs::exists(file, absent)) return {};
    return in_file(file, [&] {
      const Spreadsheet sheet(read_file(file, Limits::generous()));
      std::vector<Finding> findings = sheet.findings();
      auto overrides =
          read_overrides(sheet, names, roster_ ? &*roster_ : nullptr, hand_ins, findings);
      add_findings(summary_.findings, findings, file);
      return overrides;
    });
  }

  void grade_whole_class(const Download& download) {
    const ExerciseNames names(assignment_);
    HandIns hand_ins = find_hand_ins(download, names);
    if (hand_ins.students.empty() && hand_ins.strays.empty()) {
      throw InputError(Code::no_submissions, "There are no files in " + options_.submissions + ".");
    }
    const auto overrides = load_overrides(names, hand_ins);
    if (const auto sealed = sealed_copy_warning(assignment_)) hand_ins.findings.push_back(*sealed);
    Output output(options_.folder, Contents::grades);
    Grades grades = grade_class(names, hand_ins, overrides, limits_, options_.workers);
    if (roster_) gradebook_ = fill_gradebook(*roster_, grades, !options_.no_scale);
    write_outputs(grades, output);
    output.commit();
    if (options_.overrides.empty()) write_new_file(overrides_file(), empty_overrides());
    summarise(grades);
  }

  void write_outputs(Grades& grades, Output& output) {
    const auto write = [&](const std::string& name, std::string_view bytes, std::string purpose) {
      output.write(name, bytes);
      summary_.files.emplace_back(in_folder(name), std::move(purpose));
    };
    if (!options_.no_html) {
      name_pages(grades);
      write_feedback_pages(grades, limits_, options_.workers,
                           std::bind_front(&Output::write, &output));
      write("report.html", report_page(grades, gradebook_, limits_), "start here");
      summary_.files.emplace_back(in_folder("feedback"), "a page for each student");
    }
    write("grades.csv", grades_csv(grades), "the scores, for a spreadsheet");
    write("results.json", results_json(grades, gradebook_, options_.workers),
          "everything, for scripts");
    if (!gradebook_) return;
    write("gradebook.csv", gradebook_->bytes,
          fmt::format("{} in \"{}\", to upload", counted(gradebook_->filled, "grade"),
                      gradebook_->column));
  }

  void grade_for_host(const Download& download) {
    if (const auto sealed = sealed_copy_warning(assignment_)) summary_.findings.push_back(*sealed);
    const Grades grades = grade_class(ExerciseNames(assignment_), as_one_hand_in(download), {},
                                      limits_, options_.workers);
    write_file(in_folder("results.json"), hosts().at(options_.host)(grades, limits_));
    summary_.json["total"] = number_json(grades.students[0].total);
    summary_.json["points"] = number_json(grades.points());
    summary_.files.emplace_back(in_folder("results.json"), "");
  }

  void summarise(const Grades& grades) {
    std::map<Status, std::size_t> answers;  // but for those whose score is overridden
    std::size_t overridden = 0;
    for (const Student& student : grades.students) {
      for (const Result& result : student.results) {
        ++(result.set_score ? overridden : answers[result.verdict().status]);
      }
    }
    summary_.json = summary_json(grades, gradebook_);
    summary_.json["student_count"] = grades.students.size();
    std::vector<std::string> parts;
    for (const auto& [status, count] : answers) {
      summary_.json["answers"][std::string(name_of(status))] = count;
      parts.push_back(fmt::format("{} {}", count, name_of(status)));
    }
    if (overridden > 0) parts.push_back(fmt::format("{} overridden", overridden));
    summary_.title = assignment_.title;
    summary_.overview =
        fmt::format("graded {} from {}.\n", counted(grades.students.size(), "student"),
                    grades.layout.description);
    if (!grades.students.empty()) {
      summary_.overview +=
          fmt::format("Mean {:.1f} of {}. Answers: {}.\n", mean_of(grades.totals()),
                      format_score(grades.points()), join(parts, ", "));
    }
    add_warnings(grades, answers[Status::undecided]);
  }

  void add_warnings(const Grades& grades, std::size_t undecided) {
    constexpr std::size_t most_names = 12;
    std::vector<Finding>& findings = summary_.findings;
    const auto ask_to_settle = [&](Code code, const char* doubt, std::size_t count,
                                   const char* noun) {
      if (count == 0) return;
      findings.push_back(Warning(
          code, "Some {}, with {}. See {}, and settle them in {}.", doubt, counted(count, noun),
          options_.no_html ? "results.json" : "the report", overrides_file()));
    };
    if (grades.students.empty()) {
      findings.push_back(
          Warning(Code::no_students,
                  "No student was found. Put each student's files in a folder of their own."));
    }
    std::size_t unmatched = 0;
    for (const auto& row : all_unmatched(grades)) unmatched += row.unmatched->needs_attention;
    ask_to_settle(Code::undecided_answers, "totals are provisional", undecided, "undecided answer");
    ask_to_settle(Code::unmatched_files, "grades may be too low", unmatched, "unmatched file");
    for (Finding finding : grades.findings) {
      // Its file lies inside the download, where the terminal cannot look for a source line.
      if (!finding.file.empty()) finding.message = finding.file + ": " + finding.message;
      findings.push_back(std::move(finding));
    }
    if (gradebook_) add_findings(findings, gradebook_->findings(most_names), "");
    if (!options_.no_html && !has_graphviz()) {
      findings.push_back(
          Note(Code::no_graphviz,
               "Graphviz is not installed, so the pages show tables in place of diagrams."));
    }
  }

  const GradingOptions& options_;
  const Limits& limits_ = options_.download.limits;
  Assignment assignment_;
  std::optional<Roster> roster_;
  std::optional<Gradebook> gradebook_;
  GradingSummary summary_;
};

}  // namespace

GradingSummary run_grading(GradingOptions options) {
  options.download.skipped_folder = options.folder;
  for (const Lms& lms : all_lms()) options.download.bulky_files.insert(lms.index_file);
  return GradingRun(options).run();
}

}  // namespace deltahat::classroom
