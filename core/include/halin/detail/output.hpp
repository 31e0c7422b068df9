// Buffered output, which is kept in memory or passed on. Not a public interface.
#pragma once

#include <charconv>
#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace halin::detail {

class Output {
 public:
  /// Keeps everything, for text().
  Output() = default;

  /// Passes each full buffer to `drain`.
  explicit Output(std::function<void(std::string_view)> drain) : drain_(std::move(drain)) {}

  Output& operator<<(std::string_view text) {
    if (text.size() > buffer_.size() - size_) make_room(text.size());
    size_ += text.copy(buffer_.data() + size_, text.size());
    return *this;
  }

  Output& operator<<(char byte) {
    if (size_ == buffer_.size()) make_room(1);
    buffer_[size_++] = byte;
    return *this;
  }

  template <std::unsigned_integral Number>
  Output& operator<<(Number number) {
    constexpr std::size_t longest = 20;
    if (longest > buffer_.size() - size_) make_room(longest);
    char* const start = buffer_.data() + size_;
    size_ += static_cast<std::size_t>(std::to_chars(start, start + longest, number).ptr - start);
    return *this;
  }

  /// Calls `write` on each item, with `separator` between them.
  template <class Items, class Write>
  void join(const Items& items, std::string_view separator, Write write) {
    bool is_first = true;
    for (const auto& item : items) {
      if (!is_first) separator.size() == 1 ? *this << separator[0] : *this << separator;
      is_first = false;
      write(item);
    }
  }

  /// What has not been drained.
  std::string_view text() const { return {buffer_.data(), size_}; }

  void flush();

 private:
  void make_room(std::size_t count);

  std::function<void(std::string_view)> drain_;
  std::vector<char> buffer_ = std::vector<char>(256);
  std::size_t size_ = 0;
};

/// Runs `write` on a buffer that drains into a std::ostream, which core itself does not know. If
/// `write` throws within its first 64 KB, the stream is left untouched.
void write_to(auto& stream, const auto& write) {
  Output out([&stream](std::string_view text) { stream.write(text.data(), std::ssize(text)); });
  write(out);
  out.flush();
}

}  // namespace halin::detail
