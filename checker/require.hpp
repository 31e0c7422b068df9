// How conditions are stated. Every reason to reject a certificate is one call of `require`, and
// every reason to find the input unreadable is one call of `expect`.
#pragma once

#include <sstream>

#include "checker.hpp"

namespace halin::checker {

struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Text from the input must neither end a line of output nor spell the word for success.
std::string message(const auto&... parts) {
  std::ostringstream text;
  (text << ... << parts);
  std::string safe;
  for (const char c : text.str()) {
    safe += static_cast<unsigned char>(c) < ' ' ? '?' : c;
    if (safe.ends_with("VERIFIED")) safe.back() = 'd';
  }
  return safe;
}

template <class Error>
[[noreturn]] void fail(const auto&... complaint) {
  throw Error(message(complaint...));
}

inline void require(bool condition, const auto&... complaint) {
  if (!condition) fail<Rejection>(complaint...);
}

inline void expect(bool condition, const auto&... complaint) {
  if (!condition) fail<Unreadable>(complaint...);
}

// Runs `work`, and puts `place`, as it then stands, in front of its complaint.
template <class Error = Rejection>
auto within(const auto& work, const auto&... place) {
  try {
    return work();
  } catch (const Error& error) {
    fail<Error>(place..., ": ", error.what());
  }
}

}  // namespace halin::checker
