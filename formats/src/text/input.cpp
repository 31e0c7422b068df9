#include <algorithm>

#include <halin/detail/input.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {

constexpr std::size_t efficient_size = 1U << 17U;  // Of a read. A short input never pays for it.

Input::Input(const ReadOptions& options, Bytes bytes) : source_(std::make_shared<Source>(options)) {
  try {
    bytes_ = plain_bytes(std::move(bytes));
  } catch (const BadBytes& error) {
    place_.fail_on(error);
  }
}

void Input::drop_taken() {
  if (begin_ > 0) std::copy(buffer_.data() + begin_, buffer_.data() + end_, buffer_.data());
  if (unified_) *unified_ -= std::min(*unified_, begin_);
  end_ -= std::exchange(begin_, 0);
}

bool Input::refill() {
  if (2 * end_ > buffer_.size()) {
    drop_taken();
    buffer_.resize(std::max(buffer_.size(), buffer_.size() < efficient_size
                                                ? 2 * buffer_.size()
                                                : end_ + efficient_size));
  }
  try {
    const std::size_t count = bytes_(std::span(buffer_).subspan(end_));
    end_ += count;
    if (unified_) unify_line_ends();
    return count > 0;
  } catch (const BadBytes& error) {
    place_.fail_on(error);
  }
}

std::string_view Input::peek_long_line() {
  const auto settled = [this] { return std::max(unified_.value_or(end_), begin_) - begin_; };
  for (std::size_t searched = settled(); refill(); searched = settled()) {
    const std::size_t end = buffered().find('\n', searched);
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
  place_.position += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
  return taken;
}

std::string Input::take_text(std::size_t count) {
  if (count < 8 * efficient_size) return std::string(take_lines(count));
  drop_taken();
  take_lines(count);
  std::string text = std::exchange(buffer_, std::string(buffered()).append(efficient_size, '\0'));
  text.resize(count);
  if (unified_) unified_ = 0;
  end_ -= std::exchange(begin_, 0);
  return text;
}

// Python's csv module can end a line with two returns and a line feed. That is one line end.
void Input::unify_line_ends() {
  const std::string_view text(buffer_.data(), end_);
  std::size_t at = text.find('\r', unified_.value_or(begin_));
  for (std::size_t next = 0; (next = text.find_first_not_of('\r', at)) != std::string_view::npos;
       at = text.find('\r', next)) {
    if (text[next] != '\n') std::fill(&buffer_[at], &buffer_[next], '\n');
  }
  unified_ = std::min(at, end_);
}

}  // namespace halin::detail
