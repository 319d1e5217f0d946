#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/classroom/gradebook/row_of_student.hpp"
#include "grader/classroom/handout/packing.hpp"
#include "grader/classroom/reports/charts.hpp"
#include "grader/classroom/reports/feedback_pages.hpp"
#include "grader/classroom/reports/hosted.hpp"
#include "grader/classroom/reports/report.hpp"
#include "grader/classroom/reports/results.hpp"
#include "grader/cli/command.hpp"
#include "grader/formats/diagram/graphviz.hpp"
#include "grader/platform/files.hpp"

namespace deltahat::cli {
namespace {

// On standard error, once a run has lasted long enough to wonder about. Time decides nothing else.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (shown_ && terminal_) std::fputs("\r\x1b[K", stderr);
  }

  void show(std::string_view stage, std::size_t done, std::size_t total) {
    const auto now = Clock::now();
    if (now - last_ < std::chrono::milliseconds(terminal_ ? 250 : 3'000)) return;
    last_ = now;
    shown_ = true;
    const std::string line = fmt::format("{}: {}%", stage, 100 * done / total);
    std::fputs((terminal_ ? "\r\x1b[K" + line : line + "\n").c_str(), stderr);
  }

 private:
  using Clock = std::chrono::steady_clock;

  bool terminal_ = isatty(STDERR_FILENO) != 0;
  bool shown_ = false;
  Clock::time_point last_ = Clock::now();
};

struct Tally {
  std::map<Status, std::size_t> answers;  // but for those whose score is overridden
  std::size_t overridden = 0;
  std::size_t files_to_settle = 0;
  std::vector<double> totals;

  explicit Tally(const classroom::Grades& grades) {
    for (const classroom::Student& student : grades.students) {
      totals.push_back(student.total);
      for (const classroom::Result& result : student.results) {
        ++(result.set_score ? overridden : answers[result.verdict().status]);
      }
    }
    for (const auto& row : all_unmatched(grades)) files_to_settle += row.unmatched->needs_attention;
  }

  std::string breakdown() const {
    std::vector<std::string> parts;
    for (const auto& [status, count] : answers) {
      parts.push_back(fmt::format("{} {}", count, name_of(status)));
    }
    if (overridden > 0) parts.push_back(fmt::format("{} overridden", overridden));
    return join(parts, ", ");
  }
};

class GradeCommand : public Command {
 public:
  Usage usage() override {
    return {
        "grade",
        "Grade a class, from its download to the gradebook",
        "deltahat grade homework submissions.zip -o graded\n"
        "deltahat grade homework submissions.zip -o graded --roster canvas-export.csv",
        {{"EXERCISES", &exercises_, "A spec, an assignment or a folder", true},
         {"SUBMISSIONS", &submissions_,
          "A zip or folder from Canvas, Moodle, Blackboard or Gradescope, or a folder for each "
          "student",
          true},
         {"-o,--output", &folder_, "The folder for the grades, the report and the feedback", true},
         {"--roster", &roster_, "The LMS's gradebook export, to fill in as gradebook.csv"},
         {"--column", &column_, "The heading of the roster's column for the grades"},
         {"--no-scale", &no_scale_, "Write totals as they are, whatever that column's maximum"},
         {"--overrides", &overrides_, "Your own decisions (overrides.csv in the output folder)"},
         {"--no-html", &no_html_, "Write no report and no feedback pages"},
         {"--host",
          &host_,
          "Grade one student's folder, and write this host's results.json",
          false,
          {"gradescope", "prairielearn"}},
         {"-j,--jobs", &jobs_, "Threads to use (one for each core)"},
         {"--max-unpacked", &download_options_.unpacked,
          fmt::format("Bytes unpacked from archives ({})", download_options_.unpacked)}}};
  }

  Outcome run(const Session& session) override {
    check_call();
    limits_ = download_options_.limits = session.limits;
    download_options_.skipped_folder = folder_;
    for (const classroom::Lms& lms : classroom::all_lms())
      download_options_.bulky_files.insert(lms.index_file);
    ProgressLine progress;
    workers_ = {static_cast<unsigned>(std::min<std::uint64_t>(jobs_, 1'024)),
                std::bind_front(&ProgressLine::show, &progress)};

    const Assignment assignment = load_assignment(exercises_, limits_);
    outcome_.findings = assignment.findings;
    for (const Exercise& exercise : assignment.exercises) {
      check_is_instructors(exercise);
      add_findings(outcome_.findings, exercise.findings, exercise.file);
    }
    const auto roster = load_roster(assignment.title);
    const auto download = read_download(submissions_, download_options_, workers_);
    if (host_.empty()) {
      grade_whole_class(assignment, download, roster, session.style);
    } else {
      grade_for_host(assignment, download);
    }
    return std::move(outcome_);
  }

 private:
  std::string in_folder(std::string_view name) const {
    return std::filesystem::path(folder_) / name;
  }

  void check_call() const {
    const auto refuse = [](const std::string& message) {
      throw InputError(Code::bad_call, message);
    };
    std::error_code absent;
    if (std::filesystem::equivalent(folder_, submissions_, absent)) {
      refuse("The output needs a folder of its own, not that of the submissions.");
    }
    if (roster_.empty() && (!column_.empty() || no_scale_)) {
      refuse("--column and --no-scale are about a roster. Add --roster FILE.");
    }
    if (!host_.empty() && !(roster_.empty() && overrides_.empty())) {
      refuse("--host grades one submission, without a roster or overrides.");
    }
    if (std::filesystem::equivalent(roster_, in_folder("grades.csv"), absent)) {
      refuse("The roster would be overwritten by grades.csv. Move it, or give it another name.");
    }
  }

  // An id is looked for below the assignment's folder, where the class may have been unpacked.
  void check_is_instructors(const Exercise& exercise) const {
    const auto is_handed_in = [&](const std::string& file) {
      using std::filesystem::weakly_canonical;
      const auto inside =
          weakly_canonical(std::filesystem::absolute(file))
              .lexically_relative(weakly_canonical(std::filesystem::absolute(submissions_)));
      return *inside.begin() != ".." && std::filesystem::exists(file);
    };
    if (!is_handed_in(exercise.file) || is_handed_in(exercises_)) return;
    throw InputError(
        Code::spec_among_submissions,
        fmt::format("The spec of `{}` would be {}, which a student handed in. Move the "
                    "submissions out of the assignment's folder.",
                    exercise.id, exercise.file));
  }

  std::optional<classroom::Roster> load_roster(const std::string& title) {
    if (roster_.empty()) return std::nullopt;
    auto roster = in_file(roster_, [&] {
      return classroom::read_roster(read_file(roster_, Limits::generous()), column_, title);
    });
    add_findings(outcome_.findings, roster.sheet.findings(), roster_);
    return roster;
  }

  std::vector<classroom::Override> load_overrides(const Assignment& assignment,
                                                  const classroom::ExerciseNames& names,
                                                  const std::optional<classroom::Roster>& roster,
                                                  classroom::HandIns& hand_ins) {
    const std::string file = overrides_.empty() ? in_folder("overrides.csv") : overrides_;
    std::error_code absent;
    if (overrides_.empty() && !std::filesystem::exists(file, absent)) return {};
    return in_file(file, [&] {
      const classroom::Spreadsheet sheet(read_file(file, Limits::generous()));
      std::vector<Finding> findings = sheet.findings();
      const auto enrolled =
          roster ? enrolled_in(*roster, hand_ins) : std::vector<classroom::Enrolled>();
      auto overrides = read_overrides(sheet, assignment, names, enrolled, hand_ins, findings);
      add_findings(outcome_.findings, findings, file);
      return overrides;
    });
  }

  void grade_whole_class(const Assignment& assignment, const classroom::Download& download,
                         const std::optional<classroom::Roster>& roster, Style style) {
    using namespace classroom;
    const ExerciseNames names(assignment);
    HandIns hand_ins = find_hand_ins(download, names);
    if (hand_ins.students.empty() && hand_ins.strays.empty()) {
      throw InputError(Code::no_submissions,
                       fmt::format("There are no files in {}.", submissions_));
    }
    const auto overrides = load_overrides(assignment, names, roster, hand_ins);
    if (const auto sealed = sealed_copy_warning(assignment)) hand_ins.findings.push_back(*sealed);
    Output output(folder_, Contents::grades);
    Grades grades = grade_class(assignment, names, hand_ins, overrides, limits_, workers_);
    const auto filled =
        roster ? std::optional(fill_gradebook(*roster, grades, !no_scale_)) : std::nullopt;
    const Gradebook* gradebook = filled ? &*filled : nullptr;

    const auto pages = no_html_ ? std::vector<std::string>() : page_names(grades);
    if (!no_html_) {
      write_feedback_pages(grades, pages, limits_, workers_, output);
      output.write("report.html", report_page(grades, gradebook, pages, limits_));
    }
    output.write("results.json", results_json(grades, gradebook, pages, workers_));
    output.write("grades.csv", grades_csv(grades));
    if (gradebook != nullptr) output.write("gradebook.csv", gradebook->bytes);
    output.commit();
    if (overrides_.empty()) write_new_file(in_folder("overrides.csv"), empty_overrides());
    summarise(grades, gradebook, style);
  }

  void grade_for_host(const Assignment& assignment, const classroom::Download& download) {
    using namespace classroom;
    if (const auto sealed = sealed_copy_warning(assignment)) outcome_.findings.push_back(*sealed);
    const HandIns hand_ins = as_one_hand_in(download);
    const Grades grades =
        grade_class(assignment, ExerciseNames(assignment), hand_ins, {}, limits_, workers_);
    const std::string file = in_folder("results.json");
    write_file(
        file, (host_ == "gradescope" ? gradescope_results : prairielearn_results)(grades, limits_));
    outcome_.json["total"] = number_json(grades.students[0].total);
    outcome_.json["points"] = number_json(grades.points());
    outcome_.json["files"].push_back(file);
    outcome_.text = fmt::format("Wrote {}.\n", printable(file));
  }

  void summarise(const classroom::Grades& grades, const classroom::Gradebook* gradebook,
                 Style style) {
    const Tally tally(grades);
    outcome_.json = summary_json(grades, gradebook);
    outcome_.json["student_count"] = grades.students.size();
    for (const auto& [status, count] : tally.answers) {
      outcome_.json["answers"][std::string(name_of(status))] = count;
    }
    std::string& text = outcome_.text;
    text = fmt::format("{}: graded {} from {}.\n",
                       style.paint(Colour::bold, printable(grades.assignment->title)),
                       counted(grades.students.size(), "student"), grades.layout.description);
    if (!grades.students.empty()) {
      text += fmt::format("Mean {:.1f} of {}. Answers: {}.\n", classroom::mean_of(tally.totals),
                          format_score(grades.points()), tally.breakdown());
    }
    text += "\n";
    const auto list = [&](std::string_view name, const std::string& what) {
      outcome_.json["files"].push_back(in_folder(name));
      text += fmt::format("  {}{}  {}\n", style.paint(Colour::blue, printable(in_folder(name))),
                          std::string(13 - name.size(), ' '), what);
    };
    if (!no_html_) {
      list("report.html", "start here");
      list("feedback", "a page for each student");
    }
    list("grades.csv", "the scores, for a spreadsheet");
    list("results.json", "everything, for scripts");
    if (gradebook != nullptr) {
      list("gradebook.csv",
           fmt::format("{} in \"{}\", to upload", counted(gradebook->filled, "grade"),
                       printable(gradebook->column)));
    }
    add_warnings(grades, gradebook, tally);
  }

  void add_warnings(const classroom::Grades& grades, const classroom::Gradebook* gradebook,
                    const Tally& tally) {
    constexpr std::size_t most_names = 12;
    std::vector<Finding>& findings = outcome_.findings;
    const std::string where =
        fmt::format("See {}, and settle them in {}.", no_html_ ? "results.json" : "the report",
                    overrides_.empty() ? in_folder("overrides.csv") : overrides_);
    if (grades.students.empty()) {
      findings.push_back(
          {Code::no_students, Severity::warning,
           "No student was found. Put each student's files in a folder of their own."});
    }
    if (const auto undecided = tally.answers.find(Status::undecided);
        undecided != tally.answers.end()) {
      findings.push_back({Code::undecided_answers, Severity::warning,
                          fmt::format("Some totals are provisional, with {}. {}",
                                      counted(undecided->second, "undecided answer"), where)});
    }
    if (tally.files_to_settle > 0) {
      findings.push_back({Code::unmatched_files, Severity::warning,
                          fmt::format("Some grades may be too low, with {}. {}",
                                      counted(tally.files_to_settle, "unmatched file"), where)});
    }
    for (Finding finding : grades.findings) {
      // Its file lies inside the download, where the terminal cannot look for a source line.
      if (!finding.file.empty()) finding.message = finding.file + ": " + finding.message;
      findings.push_back(std::move(finding));
    }
    if (gradebook != nullptr) add_findings(findings, gradebook->findings(most_names), "");
    if (!no_html_ && !has_graphviz()) {
      findings.push_back(
          {Code::no_graphviz, Severity::note,
           "Graphviz is not installed, so the pages show tables in place of diagrams."});
    }
  }

  std::string exercises_, submissions_, folder_, roster_, column_, overrides_, host_;
  bool no_html_ = false;
  bool no_scale_ = false;
  std::uint64_t jobs_ = 0;
  classroom::DownloadOptions download_options_;
  Limits limits_;
  Workers workers_;
  Outcome outcome_;
};

}  // namespace

std::unique_ptr<Command> grade_command() { return std::make_unique<GradeCommand>(); }

}  // namespace deltahat::cli
