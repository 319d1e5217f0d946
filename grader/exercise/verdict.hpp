// The judge's whole result. This one value feeds the terminal, JSON, HTML and the hosted graders.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/exercise.hpp"

namespace deltahat {

enum class Status : std::uint8_t { correct, wrong, invalid, undecided, missing };
std::string_view name_of(Status status);

struct Counterexample {
  std::string word;  // spelt, so ε is ""
  std::vector<std::string> symbols;
  // The student's states before each symbol and after the last; empty if there is no machine.
  std::vector<std::vector<std::string>> states;
};

struct Edit {
  enum class Op : std::uint8_t { redirect, add, remove, accept, reject, start, new_state };

  Op op = Op::redirect;
  std::string from, symbol, to;  // of a move; a redirect's `to` is its new target
  std::string state;             // of the other four
  Place place;
};
std::string_view name_of(Edit::Op op);
// "send B on 1 to C".
std::string describe(const Edit& edit);

// One paragraph of feedback, and the least feedback level at which a student sees it.
struct Remark {
  Finding finding;
  Feedback level = Feedback::verdict;
};

struct Verdict {
  std::string exercise;
  Status status = Status::missing;
  double score = 0;
  double points = 0;
  std::string credit_reason;  // one sentence that defends the score; never names the edits
  std::optional<Counterexample> wrongly_accepted, wrongly_rejected;
  std::optional<std::vector<Edit>> repair;
  std::string repaired_regex;   // in the answer's own syntax, if a repair was found
  std::vector<Remark> remarks;  // in reading order: why it is wrong, then warnings and notes
  // Equal for two wrong answers to one exercise exactly when they accept the same language. Empty
  // where the answer has no language.
  std::string language_key;
  std::string misread_task;  // for the instructor: a sentence on the task that it solves instead
};

// Only what a student may be told at this level. The score stays.
Verdict restricted(Verdict verdict, Feedback level);
// What to do, in words: "send B on 1 to C", "write `0*1`". Nothing if no repair is known.
std::vector<std::string> repair_steps(const Verdict& verdict);
std::vector<Finding> findings_of(const Verdict& verdict);

Verdict missing_verdict(const Exercise& exercise);
// `undecided` for a LimitReached, else `invalid`.
Verdict failed_verdict(const Exercise& exercise, const Failure& failure);

}  // namespace deltahat
