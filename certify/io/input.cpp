#include "io/input.hpp"

#include <algorithm>

#include <unistd.h>

#include "io/text.hpp"

namespace halin::cli {

Input::Input(const std::string& path, const ReadOptions& options, std::function<void()> on_idle)
    : source_(std::make_shared<Source>(path == "-" ? "standard input" : path, options)) {
  if (path == "-" && isatty(STDIN_FILENO) != 0) {
    options.note("reading the terminal, since no file is named; Ctrl-D ends the input");
  }
  try {
    bytes_ = plain_bytes(file_bytes(path, [this, on_idle = std::move(on_idle)] {
      is_idle_ = true;
      if (on_idle && end_ > 0) on_idle();
      is_idle_ = false;
    }));
  } catch (const Error& error) {
    place_.fail("{}", error.what());
  }
}

Input::Input(const std::string& name, const ReadOptions& options, std::string content)
    : source_(std::make_shared<Source>(name, options)),
      bytes_(plain_bytes(memory_bytes(std::move(content)))) {}

bool Input::refill() {
  if (2 * end_ > buffer_.size()) {
    std::copy(buffer_.data() + begin_, buffer_.data() + end_, buffer_.data());
    end_ -= std::exchange(begin_, 0);
    constexpr std::size_t efficient_size = 1U << 17U;  // A short input never pays for it.
    if (2 * end_ > buffer_.size() || buffer_.size() < efficient_size)
      buffer_.resize(2 * buffer_.size());
  }
  try {
    const std::size_t count = bytes_(std::span(buffer_).subspan(end_));
    end_ += count;
    return count > 0;
  } catch (const Error& error) {
    if (is_idle_) throw;  // It is the error of other work, and has its own place.
    place_.fail("{}", error.what());
  }
}

std::string_view Input::peek_long_line() {
  for (std::size_t searched = buffered().size(); refill(); searched = buffered().size()) {
    const std::size_t end = buffered().find(newline_, searched);
    if (end != std::string_view::npos) return buffered().substr(0, end + 1);
  }
  return buffered();
}

std::string_view Input::peek_filled_line() {
  while (!peek_line().empty() && trim(peek_line()).empty()) take_line();
  return trim(peek_line());
}

std::string_view Input::take_lines(std::size_t count) {
  const std::string_view taken = take(count);
  place_.position += static_cast<std::size_t>(std::ranges::count(taken, newline_));
  return taken;
}

void Input::detect_line_ends() {
  const std::size_t first = buffered().find('\r');
  if (first < buffered().size() - 1 && buffered().find('\n') == std::string_view::npos) {
    newline_ = '\r';
  }
}

}  // namespace halin::cli
