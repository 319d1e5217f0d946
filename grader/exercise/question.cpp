#include "grader/exercise/question.hpp"

#include <fmt/core.h>

#include <set>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"

namespace deltahat {
namespace {

State question_state(const Node& node, const Machine& given) {
  const std::string& name = read_text(node, "state");
  const auto members = set_members(name);
  if (const auto state = given.find_state(members ? set_name(*members) : name)) return *state;
  throw InputError(
      Code::unknown_state,
      fmt::format("`given` has no state `{}`. Its states are {}.", name, english_list(given.names)),
      node.place);
}

StateSet question_states(const Node& node, const Machine& given) {
  std::set<State> states;
  for (const Node& name : read_list(node)) states.insert(question_state(name, given));
  return {states.begin(), states.end()};
}

Question read_question(const Node& node, const Machine& given) {
  const Fields fields(node, "a question", {"closure", "delta_hat", "accepts"});
  if (node.entries.size() != 1) {
    throw InputError(Code::bad_question,
                     "A question is one of `closure`, `delta_hat` and `accepts`.", node.place);
  }
  if (const Node* states = fields.find("closure")) {
    return {Question::Type::closure, question_states(*states, given), {}};
  }
  if (const Node* word = fields.find("accepts")) {
    return {Question::Type::accepts, {given.start}, read_word(*word, given.alphabet)};
  }
  const Fields call(fields.require("delta_hat"), "`delta_hat`", {"from", "word"});
  const Node* from = call.find("from");
  return {Question::Type::delta_hat,
          from != nullptr ? question_states(*from, given) : StateSet{given.start},
          read_word(call.require("word"), given.alphabet)};
}

}  // namespace

std::vector<Question> read_questions(const Node& list, const Machine& given) {
  std::vector<Question> questions;
  for (const Node& item : read_list(list)) questions.push_back(read_question(item, given));
  if (questions.empty()) {
    throw InputError(Code::bad_question, "`questions` needs at least one question.", list.place);
  }
  return questions;
}

}  // namespace deltahat
