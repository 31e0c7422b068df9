#include <algorithm>

#include <halin/detail/input.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {

Input::Input(const ReadOptions& options, Bytes bytes) : source_(std::make_shared<Source>(options)) {
  try {
    bytes_ = plain_bytes(std::move(bytes));
  } catch (const BadBytes& error) {
    place_.fail_on(error);
  }
}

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
  } catch (const BadBytes& error) {
    place_.fail_on(error);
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

}  // namespace halin::detail
