// The little of std::format that pictures need, which g++ 12 does not have. No locale comes into
// it.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <string>
#include <string_view>
#include <type_traits>

namespace halin::detail {

/// With at most this many significant digits.
inline std::string rounded(double value, int digits) {
  std::array<char, 32> text{};
  return {text.data(),
          std::to_chars(text.begin(), text.end(), value, std::chars_format::general, digits).ptr};
}

/// With four decimals, since TeX reads no exponent.
inline std::string fixed(double value) {
  std::array<char, 32> text{};
  return {text.data(),
          std::to_chars(text.begin(), text.end(), value, std::chars_format::fixed, 4).ptr};
}

/// The characters of a text in UTF-8.
inline std::ptrdiff_t letter_count(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

/// Text as it is, and a number exactly.
template <class Part>
std::string as_text(const Part& part) {
  if constexpr (std::is_arithmetic_v<Part>) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.begin(), text.end(), part).ptr};
  } else {
    return std::string(part);
  }
}

/// The pattern with a part in place of each {}.
std::string filled(std::string_view pattern, const auto&... parts) {
  std::string text;
  for (const std::string& part : {as_text(parts)...}) {
    const std::size_t gap = pattern.find("{}");
    text.append(pattern.substr(0, gap)).append(part);
    pattern.remove_prefix(gap + 2);
  }
  return text.append(pattern);
}

}  // namespace halin::detail
