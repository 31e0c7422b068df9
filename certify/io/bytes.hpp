// Where input comes from: a file or a pipe, and the layers that undo gzip and UTF-16 on the way.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace halin::cli {

/// Fills the start of a buffer and returns how much it wrote, which is 0 only at the end.
/// Throws Error with the cause alone; the caller knows the place.
using Bytes = std::function<std::size_t(std::span<char>)>;

/// "-" is standard input. `on_idle`, if set, is called before a wait for a pipe that has run dry.
Bytes file_bytes(const std::string& path, std::function<void()> on_idle = nullptr);

/// `start`, and then whatever `rest` has.
Bytes memory_bytes(std::string start, Bytes rest = nullptr);

/// Unpacks gzip, converts UTF-16 and UTF-32 to UTF-8, and drops a byte-order mark.
Bytes plain_bytes(Bytes source);

/// Converts from an encoding that iconv knows.
std::string to_utf8(std::string text, const std::string& encoding);

}  // namespace halin::cli
