// How conditions are stated. Every reason to reject a certificate is one call of `require`, and
// every reason to find the input unreadable is one call of `expect`.
#pragma once

#include <sstream>

#include "checker.hpp"

namespace halin::checker {

struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// For these two, a program can tell its user what to do.
struct PastLimit : Unreadable {
  using Unreadable::Unreadable;
};
struct UnknownFormat : Unreadable {
  using Unreadable::Unreadable;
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

template <class Error = Unreadable>
void expect(bool condition, const auto&... complaint) {
  if (!condition) fail<Error>(complaint...);
}

// Runs `work`, and puts `place`, as it then stands, in front of its complaint.
template <class Error = Rejection>
auto within(const auto& work, const auto&... place) {
  try {
    return work();
  } catch (Error& error) {
    error = Error(message(place..., ": ", error.what()));
    throw;  // With the type that it had.
  }
}

}  // namespace halin::checker
