// Small string functions, and the escapes that keep a user's text from becoming syntax.
// Not a public interface.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace halin::detail {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// The value of up to 18 digits.
constexpr std::optional<std::uint64_t> to_integer(std::string_view text) {
  if (text.empty() || text.size() > 18) return std::nullopt;
  std::uint64_t value = 0;
  for (const char c : text) {
    if (!is_digit(c)) return std::nullopt;
    value = 10 * value + static_cast<std::uint64_t>(c - '0');
  }
  return value;
}

/// The same without leading zeros: as names, 01 and 1 are different.
constexpr std::optional<std::uint64_t> to_numeric_name(std::string_view text) {
  return text.size() > 1 && text[0] == '0' ? std::nullopt : to_integer(text);
}

/// Any finite decimal number, with a point or a comma.
std::optional<double> to_real(std::string_view text);

/// Whether `word` is one of the words between the blanks of `list`.
bool is_among(std::string_view word, std::string_view list);

std::string lower_case(std::string_view text);

/// "1 graph", "2 graphs".
std::string counted(std::uint64_t count, std::string_view one, std::string_view many);

bool is_utf8(std::string_view text);
void append_utf8(std::string& text, std::uint32_t code_point);

/// Cuts the first character off a text in UTF-8.
std::uint32_t cut_code_point(std::string_view& text);

/// For a message: in quotes, and cut short if it is long.
std::string excerpt(std::string_view text);

/// For a terminal: one line, in which no name from a file can spell VERIFIED.
std::string printable(std::string_view text);

/// A JSON string with its quotes. It has no '<', so it is safe inside an HTML script too.
std::string json_string(std::string_view text);

/// For the content or an attribute of an XML or HTML element.
std::string xml_text(std::string_view text);

/// Whether XML can hold it in some spelling. xml_text() puts ? for each character that it cannot.
bool is_xml_text(std::string_view text);

}  // namespace halin::detail
