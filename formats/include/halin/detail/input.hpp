// A buffered input that knows its place. Views of it last until the next call that reads.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <halin/detail/bytes.hpp>
#include <halin/detail/place.hpp>

namespace halin::detail {

class Input {
 public:
  Input(const ReadOptions& options, Bytes bytes);
  Input(const ReadOptions& options, std::string content)
      : Input(options, memory_bytes(std::move(content))) {}

  /// The line, or the byte, that was last taken.
  const Place& place() const { return place_; }
  const std::shared_ptr<Source>& source() const { return source_; }

  /// Everything buffered: at least `count` bytes, unless the input ends first.
  std::string_view peek(std::size_t count) {
    while (buffered().size() < count && refill()) {
    }
    return buffered();
  }

  /// The next line with its line end, and without taking it. Empty at the end of the input.
  std::string_view peek_line() {
    const std::size_t end = buffered().find('\n');
    return end != std::string_view::npos ? buffered().substr(0, end + 1) : peek_long_line();
  }

  /// Takes the next line with its line end. Empty at the end of the input.
  std::string_view take_line() { return take_line(peek_line().size()); }

  /// The same for a line whose length is known.
  std::string_view take_line(std::size_t length) {
    place_.position += length == 0 ? 0U : 1U;
    return take(length);
  }

  /// Takes blank lines, and returns the next line, trimmed but not taken. Empty at the end.
  std::string_view peek_filled_line();

  /// Takes `count` bytes that have been peeked at.
  std::string_view take(std::size_t count) {
    const std::string_view taken = buffered().substr(0, count);
    begin_ += taken.size();
    if (source_->is_binary) place_.position += taken.size();
    if (is_recording_) recording_ += taken;
    return taken;
  }

  /// Takes `count` bytes that have been peeked at, and counts the lines that end in them.
  std::string_view take_lines(std::size_t count);

  /// The same as a string. A long text is moved out of the buffer, and not copied.
  std::string take_text(std::size_t count);

  /// From now on, a carriage return that no line feed follows is a line feed.
  void unify_line_ends();

  /// From now on, keeps a copy of what is taken, which take_recording() hands over.
  void start_recording() { is_recording_ = true; }
  void stop_recording() { is_recording_ = false; }
  std::string take_recording() { return std::exchange(recording_, {}); }

 private:
  std::string_view buffered() const { return {buffer_.data() + begin_, end_ - begin_}; }
  std::string_view peek_long_line();
  void drop_taken();
  bool refill();

  std::shared_ptr<Source> source_;
  Place place_{source_.get()};
  Bytes bytes_;
  std::string buffer_ = std::string(1U << 12U, '\0');
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::optional<std::size_t> unified_;  // Up to here in the buffer, if line ends are unified.
  bool is_recording_ = false;
  std::string recording_;
};

}  // namespace halin::detail
