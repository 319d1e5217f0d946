#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/classroom/handout/packing.hpp"
#include "grader/cli/command.hpp"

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
    const auto [files, has_pdf, findings] =
        classroom::write_handout(assignment, folder_, sealed_, !no_pdf_, session.limits);
    Outcome outcome{.findings = findings};
    outcome.json["files"] = files;
    outcome.json["sealed"] = sealed_;
    outcome.json["pdf"] = has_pdf ? Json(files.back()) : Json();
    outcome.text = printable(
        fmt::format("Wrote the students' copy of {} to {}.\nThe problem sheet is {}.\n"
                    "In that folder, students run `deltahat watch`.\n",
                    counted(assignment.exercises.size(), "exercise"), folder_, files.back()));
    return outcome;
  }

 private:
  std::string exercises_, folder_;
  bool sealed_ = false;
  bool no_pdf_ = false;
};

}  // namespace

extern const CommandEntry handout_command{CommandEntry::instructors, make_command<HandoutCommand>};

}  // namespace deltahat::cli
