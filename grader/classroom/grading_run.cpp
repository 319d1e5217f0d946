#include "grader/classroom/grading_run.hpp"

#include <fmt/core.h>

#include <array>
#include <functional>
#include <map>
#include <optional>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/classroom/handout/packing.hpp"
#include "grader/classroom/reports/feedback_pages.hpp"
#include "grader/classroom/reports/figures.hpp"
#include "grader/classroom/reports/outputs.hpp"
#include "grader/platform/files.hpp"
#include "grader/platform/output.hpp"

namespace deltahat::classroom {
namespace {

namespace fs = std::filesystem;

// These may list a whole class. The report and results.json have every name.
void shorten_roll_call(Finding& finding) {
  constexpr std::size_t most_lines = 12;
  const bool roll_call =
      contains(std::array{Code::only_in_roster, Code::only_in_download, Code::matched_by_name,
                          Code::name_differs, Code::identical_answers},
               finding.code);
  if (!roll_call || finding.detail.size() <= most_lines + 1) return;
  finding.detail[most_lines] = fmt::format("and {} more", finding.detail.size() - most_lines);
  finding.detail.resize(most_lines + 1);
}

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
    std::error_code unknown;  // reading it then says why
    if (options_.overrides.empty() && !fs::exists(file, unknown) && !unknown) return {};
    return in_file(file, [&] {
      const Spreadsheet sheet(read_file(file, Limits::generous()));
      std::vector<Finding> findings = sheet.findings();
      auto overrides =
          read_overrides(sheet, names, roster_ ? &*roster_ : nullptr, hand_ins, findings);
      add_findings(summary_.findings, findings, file);
      return overrides;
    });
  }

  // Another assignment's overrides lie beside its results, and must not be applied to this one.
  std::optional<EarlierResults> load_earlier_results() const {
    const std::string file = in_folder("results.json");
    std::error_code absent;
    if (!fs::is_regular_file(file, absent)) return std::nullopt;
    auto earlier =
        in_file(file, [&] { return read_earlier_results(read_file(file, Limits::generous())); });
    if (!earlier || earlier->are_of(assignment_)) return earlier;
    throw InputError(
        Code::other_assignment,
        "{} holds the results of another assignment, \"{}\", whose overrides must not be "
        "applied to this one. Choose another folder. If it is this assignment under an "
        "earlier title, remove results.json there.",
        options_.folder, earlier->title);
  }

  void grade_whole_class(const Download& download) {
    const auto earlier = load_earlier_results();
    const ExerciseNames names(assignment_);
    HandIns hand_ins = find_hand_ins(download, names);
    if (hand_ins.students.empty() && hand_ins.strays.empty()) {
      throw InputError(Code::no_submissions, "There are no files in " + options_.submissions + ".");
    }
    if (roster_) link_to_roster(hand_ins, *roster_, names);
    const auto overrides = load_overrides(names, hand_ins);
    if (const auto sealed = sealed_copy_warning(assignment_)) hand_ins.findings.push_back(*sealed);
    Output output(options_.folder, Contents::grades);
    Outcomes outcomes{grade_class(names, hand_ins, overrides, limits_, options_.workers)};
    Grades& grades = outcomes.grades;
    if (options_.zero_unreadable) accept_held(grades);
    outcomes.identical = identical_answers(grades);
    if (earlier) outcomes.regrade = compare_totals(*earlier, grades);
    const bool changed = earlier && !outcomes.regrade->changes.empty();
    if (roster_) outcomes.gradebook = fill_gradebook(*roster_, grades, !options_.no_scale, changed);
    write_outputs(outcomes, output);
    summarise(outcomes);
    append(summary_.findings, output.commit());
    if (options_.overrides.empty()) write_new_file(overrides_file(), empty_overrides());
  }

  void write_outputs(Outcomes& outcomes, Output& output) {
    const auto write = [&](const std::string& name, std::string_view bytes, std::string purpose) {
      output.write(name, bytes);
      summary_.files.emplace_back(in_folder(name), std::move(purpose));
    };
    if (!options_.no_html) {
      name_pages(outcomes.grades);
      write_feedback_pages(outcomes.grades, drawer_, limits_, options_.workers,
                           std::bind_front(&Output::write, &output));
      write("report.html", report_page(outcomes, drawer_, limits_), "start here");
      summary_.files.emplace_back(in_folder("feedback"), "a page for each student");
    }
    write("grades.csv", grades_csv(outcomes.grades), "the scores, for a spreadsheet");
    write("results.json", results_json(outcomes, options_.workers), "everything, for scripts");
    if (const auto& book = outcomes.gradebook) {
      write("gradebook.csv", book->bytes,
            fmt::format("{} in \"{}\", to upload", counted(book->filled, "grade"), book->column));
    }
  }

  void grade_for_host(const Download& download) {
    if (const auto sealed = sealed_copy_warning(assignment_)) summary_.findings.push_back(*sealed);
    const ExerciseNames names(assignment_);
    const HandIns hand_ins = as_one_hand_in(download, names);
    Output output(options_.folder, Contents::hosted_results);
    const Grades grades = grade_class(names, hand_ins, {}, limits_, options_.workers);
    output.write("results.json", hosts().at(options_.host)(grades, limits_));
    append(summary_.findings, output.commit());
    summary_.json["total"] = number_json(grades.students[0].total);
    summary_.json["points"] = number_json(grades.points());
    summary_.files.emplace_back(in_folder("results.json"), "");
  }

  void summarise(const Outcomes& outcomes) {
    const Grades& grades = outcomes.grades;
    std::map<Status, std::size_t> answers;  // but for those whose score is overridden
    std::size_t overridden = 0;
    for (const Student& student : grades.students) {
      for (const Result& result : student.results) {
        ++(result.set_score ? overridden : answers[result.verdict().status]);
      }
    }
    summary_.json = summary_json(outcomes);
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
    add_warnings(outcomes);
  }

  void add_warnings(const Outcomes& outcomes) {
    std::vector<Finding>& findings = summary_.findings;
    const auto ask_to_settle = [&](Code code, const char* doubt, std::size_t count,
                                   const char* noun) {
      if (count == 0) return;
      findings.push_back(Warning(
          code, "Some {}, with {}. See {}, and settle them in {}.", doubt, counted(count, noun),
          options_.no_html ? "results.json" : "the report", overrides_file()));
    };
    std::size_t undecided = 0, unmatched = 0;
    for (const Student& student : outcomes.grades.students) undecided += student.undecided().size();
    for (const auto& row : all_unmatched(outcomes.grades))
      unmatched += row.unmatched->needs_attention;
    ask_to_settle(Code::undecided_answers, "totals are provisional", undecided, "undecided answer");
    ask_to_settle(Code::unmatched_files, "grades may be too low", unmatched, "unmatched file");
    for (Finding finding : all_findings(outcomes)) {
      // Its file lies inside the download, where the terminal cannot look for a source line.
      if (!finding.file.empty()) finding.message = finding.file + ": " + finding.message;
      shorten_roll_call(finding);
      findings.push_back(std::move(finding));
    }
    if (outcomes.regrade && outcomes.regrade->changes.empty())
      findings.push_back(outcomes.regrade->note());
    if (const auto note = drawer_.note()) findings.push_back(*note);
  }

  const GradingOptions& options_;
  const Limits& limits_ = options_.download.limits;
  Assignment assignment_;
  std::optional<Roster> roster_;
  Drawer drawer_;
  GradingSummary summary_;
};

}  // namespace

GradingSummary run_grading(GradingOptions options) {
  options.download.skipped_folder = options.folder;
  for (const Lms& lms : all_lms()) options.download.bulky_files.insert(lms.index_file);
  return GradingRun(options).run();
}

}  // namespace deltahat::classroom
