// A source of bytes, and the layers that undo gzip and UTF-16 on the way.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace halin::detail {

/// Bytes that cannot be had, or decoded. It has the cause alone; the caller knows the place.
struct BadBytes : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Fills the start of a buffer and returns how much it wrote, which is 0 only at the end.
using Bytes = std::function<std::size_t(std::span<char>)>;

/// `start`, and then whatever `rest` has.
Bytes memory_bytes(std::string start, Bytes rest = nullptr);

/// The text must outlive them.
Bytes view_bytes(std::string_view text);

/// Unpacks gzip, converts UTF-16 and UTF-32 to UTF-8, and drops a byte-order mark.
Bytes plain_bytes(Bytes source);

/// Converts from an encoding that iconv knows.
std::string to_utf8(std::string text, const std::string& encoding);

}  // namespace halin::detail
