#include "audit/interview.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <utility>

#include <fmt/format.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <halin/detail/text.hpp>

#include "audit/child.hpp"

namespace halin::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t longest_answer = 1U << 24U;

class Conversation {
 public:
  Conversation(const Interviewee& program, std::string_view text, const Examiner& examiner)
      : program_(program),
        examiner_(examiner),
        child_(program.command, program.is_watched),
        unsent_(text),
        questions_(static_cast<std::size_t>(std::ranges::count(text, '\n'))) {}

  Interview run() {
    const Clock::time_point start = Clock::now();
    while (result_.is_clean()) {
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
      if (result_.is_clean() && idle_seconds() > program_.timeout) {
        result_.has_stalled = true;
        result_.failure =
            fmt::format("hung, with no progress in {} s (see --timeout)", program_.timeout);
      }
    }
    result_.seconds = std::chrono::duration<double>(Clock::now() - start).count();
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
    if (!program_.is_watched || is_stalled || result_.right_answers == questions_) {
      is_holding_back_ = is_stalled;
      child_.close_input();
      last_progress_ = Clock::now();
    }
  }

  void receive() {
    std::array<char, 4096> block{};
    const ssize_t count = read(child_.output(), block.data(), block.size());
    is_output_open_ = count != 0;
    for (ssize_t i = 0; i < count && result_.is_clean(); ++i) {
      const char c = block[static_cast<std::size_t>(i)];
      if (c == '\n' || line_.size() > longest_answer) {
        take_answer();
      } else {
        line_.push_back(c);
      }
    }
  }

  void take_answer() {
    const std::string line = std::exchange(line_, {});
    if (result_.right_answers == questions_) {
      result_.failure = "gave more answers than there are graphs";
      return;
    }
    result_.complaint = examiner_(result_.right_answers, detail::trim(line));
    if (result_.complaint.empty()) ++result_.right_answers;
    result_.was_buffered = is_holding_back_;
    last_progress_ = Clock::now();
  }

  void finish(const std::string& ending) {
    if (!line_.empty() && ending.empty()) take_answer();
    if (result_.is_clean()) result_.failure = ending;
    if (result_.is_clean() && result_.right_answers < questions_) {
      result_.failure = "ended with too few answers";
    }
  }

  const Interviewee& program_;
  const Examiner& examiner_;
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

Interview interview(const Interviewee& program, std::span<const std::string> lines,
                    const Examiner& examiner) {
  std::string text;
  for (const std::string& line : lines) text += line;
  return Conversation(program, text, examiner).run();
}

Interview patient_interview(const Interviewee& program, std::span<const std::string> lines,
                            const Examiner& examiner) {
  Interview first = interview(program, lines, examiner);
  if (!first.has_stalled || first.right_answers == lines.size()) return first;
  Interview all{.right_answers = first.right_answers, .was_buffered = true};
  for (std::size_t batch = 1; all.right_answers < lines.size() && all.is_clean();) {
    const std::size_t start = all.right_answers;
    batch = std::min(batch, lines.size() - start);
    const Interview part =
        interview({program.command, program.timeout, false}, lines.subspan(start, batch),
                  [&](std::size_t index, std::string_view answer) {
                    return examiner(start + index, answer);
                  });
    all.right_answers += part.right_answers;
    all.seconds += part.seconds;
    if (part.has_stalled && batch > 1) {
      batch = (batch + 7) / 8;
      continue;
    }
    all.complaint = part.complaint;
    all.failure = part.failure;
    all.has_stalled = part.has_stalled;
    if (part.seconds < program.timeout / 3) batch *= part.seconds < program.timeout / 16 ? 8 : 2;
  }
  return all.is_clean() && all.seconds < program.timeout / 2 ? first : all;
}

}  // namespace halin::cli
