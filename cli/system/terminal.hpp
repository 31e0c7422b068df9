// Standard error: notes, and the progress line that long work shows on a terminal.
#pragma once

#include <chrono>
#include <cstdint>
#include <string_view>

#include <halin/detail/diagnostic.hpp>

namespace halin::cli {

/// Writes "halin: " and one line. Any thread may call it.
void tell(std::string_view message);

/// A library's suggestion, in the flags of this program.
std::string in_flags(const detail::Suggestion& suggestion);

void tell_error(const std::exception& error);

/// Shows a count and a rate, from the first second on, and wipes them when it goes.
class Progress {
 public:
  /// It stays silent off a terminal, and if results are going to that terminal meanwhile.
  explicit Progress(bool results_go_to_standard_output);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  /// `weight` is about the size of the graphs, so that small ones seldom read the clock.
  void count(std::size_t graphs, std::size_t weight) {
    graphs_ += graphs;
    if ((weight_ += weight) > 1U << 16U) update();
  }

 private:
  using Clock = std::chrono::steady_clock;
  void update();

  bool is_shown_;
  std::uint64_t graphs_ = 0;
  std::size_t weight_ = 0;
  Clock::time_point start_ = Clock::now();
  Clock::time_point next_ = start_ + std::chrono::seconds(1);
};

}  // namespace halin::cli
