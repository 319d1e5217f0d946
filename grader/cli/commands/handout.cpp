#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/classroom/handout/packing.hpp"
#include "grader/classroom/handout/problem_sheet.hpp"
#include "grader/cli/command.hpp"
#include "grader/platform/files.hpp"
#include "grader/platform/output.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::cli {
namespace {

class HandoutCommand : public Command {
 public:
  Usage usage() override {
    return {"handout",
            "Write the students' copy of an assignment",
            "deltahat handout homework -o for-students\n"
            "deltahat handout homework -o for-students --sealed",
            {{"EXERCISES", &exercises_, "A spec, an assignment or a folder", true},
             {"-o,--output", &folder_, "The folder to give to students", true},
             {"--sealed", &sealed_, "Replace each design exercise's language with a salted hash"},
             {"--no-pdf", &no_pdf_, "Write the problem sheet as HTML only"}}};
  }

  Outcome run(const Session& session) override {
    const Assignment assignment = load_assignment(exercises_, session.limits);
    outcome_.findings = assignment.findings;
    const Assignment copy =
        classroom::students_copy(assignment, sealed_, session.limits, outcome_.findings);
    Output output(folder_, Contents::handout);
    for (const auto& file : classroom::exercise_files(copy)) write_spec(output, file);
    for (const Exercise& exercise : copy.exercises) write_starter(output, exercise);
    write(output, "problems.html", classroom::problem_sheet_html(copy));
    const bool has_pdf = !no_pdf_ && write_pdf(output, copy);
    output.commit();

    outcome_.json["sealed"] = sealed_;
    outcome_.json["pdf"] = has_pdf ? Json(path_of("problems.pdf")) : Json();
    outcome_.text =
        printable(fmt::format("Wrote the students' copy of {} to {}.\nThe problem sheet is {}.\n"
                              "In that folder, students run `deltahat watch`.\n",
                              counted(copy.exercises.size(), "exercise"), folder_,
                              path_of(has_pdf ? "problems.pdf" : "problems.html")));
    return std::move(outcome_);
  }

 private:
  std::string path_of(const std::string& name) const {
    return std::filesystem::path(folder_) / name;
  }

  bool is_somebodys_work(const Output& output, const std::string& name) const {
    std::error_code absent;
    return std::filesystem::exists(path_of(name), absent) && !output.is_generated(name);
  }

  void write(Output& output, const std::string& name, std::string_view bytes) {
    output.write(name, bytes);
    outcome_.json["files"].push_back(path_of(name));
  }

  // The folder might be the one that holds the instructor's own specs.
  void write_spec(Output& output, const classroom::NamedFile& file) {
    if (is_somebodys_work(output, file.name)) {
      throw InputError(Code::would_overwrite,
                       fmt::format("{} is not from an earlier handout, or was edited since, and "
                                   "would be lost. Choose another folder, or remove it.",
                                   path_of(file.name)));
    }
    write(output, file.name, file.bytes);
  }

  void write_starter(Output& output, const Exercise& exercise) {
    const std::string name = "answers/" + exercise.id + ".yaml";
    if (!is_somebodys_work(output, name)) return write(output, name, starter_text(exercise));
    outcome_.findings.push_back(
        {Code::answer_kept, Severity::warning,
         fmt::format("{} has been edited, so it is kept. Remove it before you hand the folder out.",
                     path_of(name))});
  }

  bool write_pdf(Output& output, const Assignment& copy) {
    std::string pdf;
    try {
      pdf = classroom::problem_sheet_pdf(copy);
    } catch (const InputError& error) {
      outcome_.findings.push_back(
          {Code::no_pdf, Severity::warning,
           fmt::format("There is no PDF, but problems.html can be printed. {}", error.what())});
      return false;
    }
    write(output, "problems.pdf", pdf);
    return true;
  }

  std::string exercises_, folder_;
  bool sealed_ = false;
  bool no_pdf_ = false;
  Outcome outcome_;
};

}  // namespace

std::unique_ptr<Command> handout_command() { return std::make_unique<HandoutCommand>(); }

}  // namespace deltahat::cli
