#include "grader/exercise/statement.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

bool uses_op(const Term& term, Term::Op op) {
  return term.op == op || std::any_of(term.operands.begin(), term.operands.end(),
                                      [&](const Term& operand) { return uses_op(operand, op); });
}

std::string language_phrase(const Exercise& exercise) {
  if (exercise.nonregular == Nonregular::palindromes) return "the palindromes";
  if (exercise.nonregular) {
    const auto& symbols = exercise.alphabet.names();
    return exercise.nonregular == Nonregular::balanced
               ? fmt::format("the balanced words, where `{}` opens and `{}` closes", symbols[0],
                             symbols[1])
               : fmt::format("{{{}ⁿ{}ⁿ | n ≥ 1}}", symbols[0], symbols[1]);
  }
  // Spelling out an automaton says nothing, and spelling out a regex may be the very answer.
  const auto& language = exercise.language;
  if (!language || uses_op(*language, Term::Op::automaton) ||
      (exercise.kind == Kind::regex && uses_op(*language, Term::Op::regex))) {
    return "this exercise's language";
  }
  return "the words that " + describe_term(*language, exercise.alphabet);
}

std::string marked_words(const std::vector<Word>& words, const Alphabet& alphabet) {
  std::vector<std::string> marked;
  for (const Word& word : words) marked.push_back("`" + alphabet.show(word) + "`");
  return join(marked, ", ");
}

std::string alphabet_rule(const Alphabet& alphabet) {
  std::vector<Word> symbols;
  for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) symbols.push_back({symbol});
  return "The alphabet is {" + marked_words(symbols, alphabet) + "}.";
}

std::string wanted_words(const Exercise& exercise) {
  std::vector<std::string> parts;
  if (exercise.accepted > 0) {
    parts.push_back(counted(exercise.accepted, "word") + " in the language");
  }
  if (exercise.rejected > 0) {
    parts.push_back(counted(exercise.rejected, "word") + " outside the language");
  }
  return "Give " + english_list(parts) + ".";
}

}  // namespace

std::string prompt_of(const Exercise& exercise) {
  if (!exercise.prompt.empty()) return exercise.prompt;
  const std::string language = language_phrase(exercise);
  switch (exercise.kind) {
    case Kind::dfa: return "Design a DFA for " + language + ".";
    case Kind::nfa: return "Design an NFA for " + language + ".";
    case Kind::enfa: return "Design an ε-NFA for " + language + ".";
    case Kind::regex: return "Write a regular expression for " + language + ".";
    case Kind::determinize: return "Turn the given automaton into a DFA.";
    case Kind::remove_epsilon: return "Remove the ε-moves from the given automaton.";
    case Kind::minimize: return "Find the smallest DFA for the given automaton's language.";
    case Kind::compute: return "Work out each value for the given automaton.";
    case Kind::words: return "Consider " + language + ".";
    case Kind::invariant:
      return "Give an invariant for each state, to prove that the given DFA accepts " + language +
             ".";
    case Kind::lower_bound: return "Show how many states a DFA needs for " + language + ".";
    case Kind::refute: break;
  }
  return "The given automaton is meant to accept " + language + ". Find a word that it gets wrong.";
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
  if (exercise.kind == Kind::determinize && exercise.steps) {
    rules.emplace_back("Name each state by the set that it stands for.");
  }
  if (exercise.kind == Kind::remove_epsilon && exercise.steps) {
    rules.emplace_back("Keep the same states.");
  }
  if (exercise.kind == Kind::regex && exercise.regex_syntax == RegexSyntax::posix) {
    rules.emplace_back("Use POSIX syntax: `|` is union, and `+` repeats.");
  }
  if (exercise.kind == Kind::words) rules.push_back(wanted_words(exercise));
  if (exercise.kind == Kind::lower_bound) {
    rules.push_back(fmt::format("Give {}, every two of which some suffix tells apart.",
                                counted(exercise.at_least, "word")));
  }
  if (exercise.all_or_nothing) rules.emplace_back("There is no partial credit.");
  return rules;
}

std::string question_text(const Exercise& exercise, const Question& question) {
  const Machine& given = *exercise.given;
  const std::string word = exercise.alphabet.show(question.word);
  if (question.type == Question::Type::accepts) return "Is " + word + " accepted?";
  if (question.type == Question::Type::closure) return "CL(" + given.show(question.states) + ")";
  const std::string from =
      question.states.size() == 1 ? given.names[question.states[0]] : given.show(question.states);
  return fmt::format("δ̂({}, {})", from, word);
}

}  // namespace deltahat
