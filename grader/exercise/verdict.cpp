#include "grader/exercise/verdict.hpp"

#include <fmt/core.h>

#include <array>

#include "grader/base/text.hpp"

namespace deltahat {

std::string_view name_of(Status status) {
  constexpr std::array names{"correct", "wrong", "invalid", "undecided", "missing"};
  return names[static_cast<std::size_t>(status)];
}

std::string_view name_of(Edit::Op op) {
  constexpr std::array names{"redirect", "add", "remove", "accept", "reject", "start", "new_state"};
  return names[static_cast<std::size_t>(op)];
}

std::string describe(const Edit& edit) {
  switch (edit.op) {
    case Edit::Op::redirect:
      return fmt::format("send {} on {} to {}", edit.from, edit.symbol, edit.to);
    case Edit::Op::add:
      return fmt::format("add a move from {} on {} to {}", edit.from, edit.symbol, edit.to);
    case Edit::Op::remove:
      return fmt::format("remove the move from {} on {} to {}", edit.from, edit.symbol, edit.to);
    case Edit::Op::accept: return fmt::format("make {} accepting", edit.state);
    case Edit::Op::reject: return fmt::format("make {} not accepting", edit.state);
    case Edit::Op::start: return fmt::format("start in {}", edit.state);
    case Edit::Op::new_state: break;
  }
  return fmt::format("add a state called {}", edit.state);
}

Verdict restricted(Verdict verdict, Feedback level) {
  std::erase_if(verdict.remarks, [&](const Remark& remark) { return remark.level > level; });
  if (level < Feedback::full) {
    verdict.repair.reset();
    verdict.repaired_regex.clear();
    verdict.credit_reason.clear();  // it may name a misreading
    verdict.language_key.clear();
    verdict.misread_task.clear();
  }
  if (level < Feedback::counterexample) {
    verdict.wrongly_accepted.reset();
    verdict.wrongly_rejected.reset();
  }
  return verdict;
}

std::vector<std::string> repair_steps(const Verdict& verdict) {
  if (!verdict.repaired_regex.empty()) return {"write `" + verdict.repaired_regex + "`"};
  return mapped(verdict.repair.value_or(std::vector<Edit>()), describe);
}

std::vector<Finding> findings_of(const Verdict& verdict) {
  return mapped(verdict.remarks, &Remark::finding);
}

Verdict missing_verdict(const Exercise& exercise) {
  return {exercise.id, Status::missing, 0, exercise.points, "There is no answer."};
}

Verdict failed_verdict(const Exercise& exercise, const Failure& failure) {
  const bool limit = dynamic_cast<const LimitReached*>(&failure) != nullptr;
  Verdict verdict{exercise.id, limit ? Status::undecided : Status::invalid, 0, exercise.points,
                  limit
                      ? "A limit was reached before the answer was judged, so it has no score yet."
                      : "The file cannot be read as an answer."};
  verdict.remarks.push_back({failure.finding});
  return verdict;
}

}  // namespace deltahat
