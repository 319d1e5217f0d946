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
  void report(Finding finding);
  // Warns if no state accepts, with this advice for a file.
  Machine finish(const std::string& advice);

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
