// The two ways in which a command stops early. Only main() turns them into text and exit codes.
#pragma once

#include <stdexcept>
#include <utility>

#include <fmt/format.h>

namespace halin::cli {

/// Bad usage, a limit or a failed write: exit code 2, as for whatever a library throws.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The input was understood, and does not have what was asked for: exit code 1.
struct Unmet : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> text, Args&&... args) {
  throw Error(fmt::format(text, std::forward<Args>(args)...));
}

}  // namespace halin::cli
