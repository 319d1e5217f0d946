// Collects the states and moves that a file names, whatever its format.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "grader/exercise/answer.hpp"

namespace deltahat {

// The characters from `first` to `last`, if both are digits, or letters of one case, and in order.
std::vector<std::string> character_range(std::string_view first, std::string_view last);
// The members of `a-z`, `[a-z]` or `0..9`; none for any other text.
std::vector<std::string> written_range(std::string_view text);
// 1 where a bracket opens at `at`, -1 where one closes, else 0. `<` and `>` count only where they
// hug a name, as in `<p,q>`.
int bracket_step(std::string_view text, std::size_t at);
// The parts between commas that no bracket encloses, trimmed, as views into `text`.
std::vector<std::string_view> split_outside_brackets(std::string_view text);
// A set as `set_name` spells it; any other name as it is.
std::string canonical_state_name(std::string_view name);

class MachineBuilder {
 public:
  MachineBuilder(const ReadContext& context, std::vector<Finding>& findings);

  // Names, the start and the accepting states are set here directly.
  Machine machine;

  std::optional<State> find_state(const std::string& name) const;
  // The state of that name, added if it is new.
  State state(const std::string& name, Place place);
  // Always a new state. If the name is taken it gains `suffix`, and then primes.
  State distinct_state(std::string name, std::string_view suffix, Place place);

  // A member of the file's own alphabet.
  void declare_symbol(std::string_view name, Place place);
  // Whether the exercise or the file has given an alphabet, and whether `name` is in it.
  bool has_alphabet() const { return expected_symbols_ > 0; }
  bool expects_symbol(std::string_view name) const;
  // Added if it is new, with a warning if an alphabet was given.
  Symbol symbol(std::string_view name, Place place);
  // "Any symbol" means those below this: the exercise's, else all that the file has named.
  Symbol wildcard_symbols() const;

  // Throws LimitReached, since a range or an `else` makes many moves from little text.
  void add_move(State from, Symbol symbol, State to, Place place);
  // For text that is read again for each symbol that shares it. Throws LimitReached.
  void spend(std::uint64_t bytes, Place place);
  // Past a few of one code, more would only bury the rest.
  void report(Severity severity, Code code, std::string message, Place place);
  // Warns if no state accepts, with `how_to_accept` as the advice.
  Machine finish(std::string_view how_to_accept);

 private:
  void warn_foreign(std::string_view name, Place place);

  const ReadContext& context_;
  std::vector<Finding>& findings_;
  std::unordered_map<std::string, State> states_;
  std::map<Code, int> reported_;
  Symbol expected_symbols_;
  std::uint64_t spent_ = 0;
};

}  // namespace deltahat
