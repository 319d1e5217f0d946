// An exercise in the form that judging needs, and what the judge of each kind hands back.
#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "grader/exercise/verdict.hpp"
#include "grader/judge/credit.hpp"
#include "grader/judge/diagnosis/misreading.hpp"
#include "grader/judge/diagnosis/phrases.hpp"

namespace deltahat {

struct Task {
  // Throws InputError and LimitReached.
  Task(Exercise source, const Limits& chosen_limits);

  Exercise exercise;
  Limits limits;
  std::optional<Nfa> given;
  // The canonical minimal DFA of the language in question. A sealed exercise has none, nor has
  // `compute`, nor `refute` against a nonregular language.
  std::optional<Dfa> target;
  // In its place, where that DFA passes the limits and the answer need not be a DFA.
  std::optional<Nfa> large_target;

  // The limits for work that explains or scores a verdict and may be left undone.
  Limits side_limits() const;
  // Worked out on first use: a right answer never needs them.
  const std::vector<Misreading>& misreadings() const;
  const std::vector<Phrase>& phrases() const;

 private:
  mutable std::once_flag misreadings_made_, phrases_made_;
  mutable std::vector<Misreading> misreadings_;
  mutable std::vector<Phrase> phrases_;
};

struct Outcome {
  Status status = Status::wrong;
  Credit credit;  // counts only if the answer is wrong
  std::optional<Counterexample> wrongly_accepted, wrongly_rejected;
  std::optional<std::vector<Edit>> repair;
  std::string repaired_regex;
  bool has_slight_repair = false;
  std::vector<Remark> remarks;
  std::string language_key, misread_task;

  // An Error is a reason why the answer is wrong. The result is valid until the next is added.
  Finding& add(Feedback level, Finding finding, std::string pointer = {});
};

// Reports the first few faults in a list, and counts the rest.
class ListFaults {
 public:
  explicit ListFaults(Outcome& outcome) : outcome_(outcome) {}
  void add(Feedback level, Finding finding, std::string pointer = {});
  // Says how many were not shown.
  void finish();
  std::uint64_t count() const { return count_; }

 private:
  Outcome& outcome_;
  std::uint64_t count_ = 0;
};

}  // namespace deltahat
