// The lists of kinds, formats and LMSs. Each record is a constant in a file of its own.
#pragma once

#include <functional>
#include <vector>

namespace deltahat {

template <class Record>
using List = std::vector<std::reference_wrapper<const Record>>;

// Declares the records and defines `function` to list them, so that a new one takes one line.
#define DELTAHAT_LIST(Record, function, ...)    \
  extern const Record __VA_ARGS__;              \
  const List<Record>& function() {              \
    static const List<Record> all{__VA_ARGS__}; \
    return all;                                 \
  }

}  // namespace deltahat
