#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/classroom/handout/packing.hpp"
#include "grader/cli/attempt.hpp"
#include "grader/cli/command.hpp"
#include "grader/platform/files.hpp"
#include "grader/platform/system.hpp"

namespace deltahat::cli {
namespace {

class GradescopeCommand : public Command {
 public:
  Usage usage() override {
    return {"gradescope",
            "Write an autograder to upload to Gradescope",
            "deltahat gradescope homework -o autograder.zip",
            {{"EXERCISES", &exercises_, "A spec, an assignment or a folder", true},
             {"-o,--output", &zip_, "The zip to write", true},
             {"--program", &program_, "A static x86-64 Linux deltahat to pack (this program)"}}};
  }

  Outcome run(const Session& session) override {
    const Assignment assignment = load_assignment(exercises_, session.limits);
    // A faulty exercise should fail here, and not at the first submission.
    for (const Exercise& exercise : assignment.exercises) judge_for(exercise, session.limits);
    write_file(zip_, classroom::autograder_zip(assignment, program_bytes(), session.limits));

    Outcome outcome{.findings = assignment.findings};
    if (const auto sealed = classroom::sealed_copy_warning(assignment))
      outcome.findings.push_back(*sealed);
    if (assignment.late_penalty > 0) {
      outcome.findings.push_back(
          Note(Code::penalty_not_hosted, "The autograder does not apply `late_penalty`."));
    }
    const double points = assignment.points();
    outcome.json["files"].push_back(zip_);
    outcome.json["points"] = number_json(points);
    outcome.text = fmt::format(
        "Wrote {}, with {}.\nUpload it under Configure Autograder, in a programming assignment "
        "of {} points.\n",
        printable(zip_), counted(assignment.exercises.size(), "exercise"), format_score(points));
    return outcome;
  }

 private:
  std::string program_bytes() const {
    // Gradescope runs x86-64 Ubuntu, with older libraries than this program may have been built
    // with.
    const auto file = program_.empty() ? portable_self() : program_;
    if (!file) {
      throw InputError(Code::not_static,
                       "This deltahat is not a static x86-64 Linux program, so it would not run on "
                       "Gradescope. Name one with --program; `./run build` on Linux makes one.");
    }
    std::string bytes = read_file(*file, Limits::generous());
    if (!bytes.starts_with("\177ELF")) {
      throw InputError(Code::not_static, "{} is not a Linux program.", program_);
    }
    return bytes;
  }

  std::string exercises_, zip_, program_;
};

}  // namespace

extern const CommandEntry gradescope_command{CommandEntry::instructors,
                                             make_command<GradescopeCommand>};

}  // namespace deltahat::cli
