// Independent jobs on several cores.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

namespace deltahat {

struct Workers {
  unsigned threads = 0;  // 0 is one for each core
  // Called by one thread at a time.
  std::function<void(std::string_view stage, std::size_t done, std::size_t total)> progress;

  // Calls `job` with each number below `count`. If jobs throw, the exception of the lowest one is
  // rethrown, so that even a failure does not depend on the number of threads.
  void each(std::string_view stage, std::size_t count,
            const std::function<void(std::size_t)>& job) const;
};

}  // namespace deltahat
