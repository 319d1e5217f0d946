#include "grader/platform/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace deltahat {

void Workers::each(std::string_view stage, std::size_t count,
                   const std::function<void(std::size_t)>& job) const {
  std::atomic<std::size_t> next = 0;
  std::mutex mutex;  // guards the next three
  std::size_t done = 0;
  std::size_t failed_job = count;
  std::exception_ptr failure;

  const auto work = [&] {
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        job(i);
        const std::scoped_lock lock(mutex);
        if (progress) progress(stage, ++done, count);
      } catch (...) {
        next = count;
        const std::scoped_lock lock(mutex);
        if (i < failed_job) {
          failed_job = i;
          failure = std::current_exception();
        }
      }
    }
  };

  const std::size_t wanted = threads != 0 ? threads : std::thread::hardware_concurrency();
  std::vector<std::thread> others;
  for (std::size_t i = 1; i < std::min(wanted, count); ++i) others.emplace_back(work);
  work();
  for (std::thread& other : others) other.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace deltahat
