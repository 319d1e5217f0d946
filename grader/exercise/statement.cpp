#include "grader/exercise/statement.hpp"

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

std::string marked_words(const std::vector<Word>& words, const Alphabet& alphabet) {
  const auto marked = [&](const Word& word) { return "`" + alphabet.show(word) + "`"; };
  return join(mapped(words, marked), ", ");
}

std::string alphabet_rule(const Alphabet& alphabet) {
  std::vector<Word> symbols;
  for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) symbols.push_back({symbol});
  return "The alphabet is {" + marked_words(symbols, alphabet) + "}.";
}

}  // namespace

std::string language_phrase(const Exercise& exercise, Term::Op hidden) {
  const auto& language = exercise.language;
  if (!language || uses_any(*language, {Term::Op::automaton, hidden})) {
    return "this exercise's language";
  }
  return "the words that " + describe_term(*language, exercise.alphabet);
}

const std::string& prompt_of(const Exercise& exercise) {
  return exercise.prompt.empty() ? exercise.brief.prompt : exercise.prompt;
}

std::vector<std::string> rules_of(const Exercise& exercise) {
  const Alphabet& alphabet = exercise.alphabet;
  std::vector<std::string> rules;
  if (!alphabet.empty()) rules.push_back(alphabet_rule(alphabet));
  if (!exercise.accepted_examples.empty()) {
    rules.push_back("In the language: " + marked_words(exercise.accepted_examples, alphabet) + ".");
  }
  if (!exercise.rejected_examples.empty()) {
    rules.push_back("Not in the language: " + marked_words(exercise.rejected_examples, alphabet) +
                    ".");
  }
  if (exercise.max_states) {
    rules.push_back("Use at most " + counted(*exercise.max_states, "state") + ".");
  }
  if (exercise.complete) rules.emplace_back("Give every state a move on every symbol.");
  append(rules, exercise.brief.rules);
  if (exercise.all_or_nothing) rules.emplace_back("There is no partial credit.");
  return rules;
}

std::span<const Question> questions_of(const Exercise& exercise) {
  const auto* shape = exercise.asks_for<QuestionsShape>();
  return shape != nullptr ? shape->questions : std::span<const Question>();
}

}  // namespace deltahat
