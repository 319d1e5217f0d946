// Words as a student lists them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/judge/task.hpp"

namespace deltahat {

struct ListedWord {
  Word word;
  Place place;
  std::string foreign;  // if not empty, says which symbol makes this no word over the alphabet
};

// Items without a value, as in a starter, are skipped. Throws InputError.
std::vector<ListedWord> read_listed_words(const std::optional<Node>& list,
                                          const Alphabet& alphabet);

// Reports the first few faults in a list, and counts the rest.
class ListFaults {
 public:
  explicit ListFaults(Outcome& outcome) : outcome_(outcome) {}
  void add(Feedback level, Code code, std::string message, Place place, std::string pointer);
  // Says how many were not shown.
  void finish();
  std::uint64_t count() const { return count_; }

 private:
  Outcome& outcome_;
  std::uint64_t count_ = 0;
};

}  // namespace deltahat
