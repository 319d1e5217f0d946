// A kind of exercise is one record, in a file of its own. kinds/kinds.cpp lists them.
#pragma once

#include <string_view>
#include <variant>
#include <vector>

#include "grader/base/text.hpp"
#include "grader/exercise/statement.hpp"
#include "grader/judge/audit.hpp"

namespace deltahat {

// A machine here has the exercise's symbols under their own numbers, then any others by name.
template <class Content>
using Judging = Outcome (*)(const Task&, const Content&);

// Each function may throw InputError and LimitReached.
struct Kind {
  std::string_view name;
  // The keys of a spec, beside those that any may have. `sealed` lets a handout hide `language`.
  std::vector<std::string_view> needs, may_have;
  // Whether the answer is the given automaton in another form, with the same language.
  bool converts_given = false;
  // Reads the kind's own keys, and says what is asked. The common keys are read already.
  Brief (*state)(const Fields& spec, const Exercise&);
  void (*audit)(Audit&);  // may be null
  // It gets only answers of the brief's shape.
  std::variant<Judging<Machine>, Judging<Expression>, Judging<Values>> judge;

  bool takes(std::string_view key) const { return contains(needs, key) || contains(may_have, key); }
};

}  // namespace deltahat
