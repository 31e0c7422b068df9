#include "audit/interview.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <utility>

#include <fmt/core.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <halin/detail/text.hpp>

#include "audit/child.hpp"

namespace halin::cli {
namespace {

using Clock = std::chrono::steady_clock;

class Conversation {
 public:
  Conversation(const Interviewee& program, std::string_view lines)
      : program_(program),
        child_(program.command, program.is_watched),
        unsent_(lines),
        questions_(static_cast<std::size_t>(std::ranges::count(lines, '\n'))) {}

  Interview run() {
    while (result_.failure.empty()) {
      const std::optional<std::string> ending = child_.ending();
      std::array<pollfd, 2> pipes{{{is_output_open_ ? child_.output() : -1, POLLIN, 0},
                                   {unsent_.empty() ? -1 : child_.input(), POLLOUT, 0}}};
      poll(pipes.data(), pipes.size(), ending ? 0 : (is_output_open_ ? 20 : 1));
      if (pipes[1].revents != 0) send();
      if (pipes[0].revents != 0) {
        receive();
      } else if (ending) {
        finish(*ending);
        break;
      }
      watch_input();
      if (result_.failure.empty() && idle_seconds() > program_.timeout) {
        result_.failure =
            fmt::format("hung, with no progress in {} s (see --timeout)", program_.timeout);
      }
    }
    return result_;
  }

 private:
  double idle_seconds() const {
    return std::chrono::duration<double>(Clock::now() - last_progress_).count();
  }

  void send() {
    const ssize_t count = write(child_.input(), unsent_.data(), unsent_.size());
    if (count > 0) unsent_.remove_prefix(static_cast<std::size_t>(count));
    if (count < 0 && errno == EPIPE) unsent_ = {};
  }

  // The input stays open for a moment after it has all been read, to see whether answers wait for
  // its end.
  void watch_input() {
    if (child_.input() < 0) return;
    int unread = 0;
    ioctl(child_.input(), FIONREAD, &unread);
    if (std::exchange(unread_, unread) != unread) last_progress_ = Clock::now();
    if (!unsent_.empty()) return;
    const bool is_stalled = unread == 0 && idle_seconds() > std::min(1.0, program_.timeout / 2);
    if (!program_.is_watched || is_stalled || result_.answers.size() == questions_) {
      is_holding_back_ = is_stalled;
      child_.close_input();
      last_progress_ = Clock::now();
    }
  }

  void receive() {
    std::array<char, 4096> block{};
    const ssize_t count = read(child_.output(), block.data(), block.size());
    is_output_open_ = count != 0;
    for (ssize_t i = 0; i < count && result_.failure.empty(); ++i) {
      const char c = block[static_cast<std::size_t>(i)];
      c == '\n' || line_.size() > 200 ? take_answer() : line_.push_back(c);
    }
  }

  void take_answer() {
    const std::string line = std::exchange(line_, {});
    const std::string word = lower_case(trim(line));
    const bool is_yes = is_among(word, "yes true 1");
    if (!is_yes && !is_among(word, "no false 0")) {
      result_.failure =
          fmt::format("wrote {}, which is not yes, no, true, false, 1 or 0", excerpt(line));
    } else if (result_.answers.size() == questions_) {
      result_.failure = "gave more answers than there are graphs";
    } else {
      result_.answers.push_back(is_yes);
      result_.was_buffered = is_holding_back_;
      last_progress_ = Clock::now();
    }
  }

  void finish(const std::string& ending) {
    if (!line_.empty() && ending.empty()) take_answer();
    if (result_.failure.empty()) result_.failure = ending;
    if (result_.failure.empty() && result_.answers.size() < questions_) {
      result_.failure = "ended with too few answers";
    }
  }

  const Interviewee& program_;
  Child child_;
  std::string_view unsent_;
  std::size_t questions_;
  Interview result_;
  std::string line_;
  int unread_ = 0;
  bool is_output_open_ = true;
  bool is_holding_back_ = false;
  Clock::time_point last_progress_ = Clock::now();
};

}  // namespace

Interview interview(const Interviewee& program, std::string_view lines) {
  return Conversation(program, lines).run();
}

}  // namespace halin::cli
