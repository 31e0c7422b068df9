#include <algorithm>
#include <bit>
#include <cerrno>
#include <cmath>
#include <cstdlib>

#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7f'; }

std::uint32_t code_point_of(std::string_view sequence) {
  std::uint32_t code = static_cast<unsigned char>(sequence[0]);
  if (sequence.size() > 1) code &= 0x7FU >> sequence.size();
  for (const char c : sequence.substr(1))
    code = code << 6U | (static_cast<unsigned char>(c) & 0x3FU);
  return code;
}

// The length of the UTF-8 sequence that starts `text`, or 0 if there is none.
std::size_t sequence_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length == 0) return 1;
  if (length == 1 || length > 4 || length > text.size()) return 0;
  for (const char c : text.substr(1, length - 1)) {
    if ((c & 0xC0) != 0x80) return 0;
  }
  const std::uint32_t code = code_point_of(text.substr(0, length));
  const std::uint32_t least = length == 2 ? 0x80 : 1U << (5 * length - 4);
  const bool is_surrogate = code >= 0xD800 && code < 0xE000;
  return code >= least && code <= 0x10FFFF && !is_surrogate ? length : 0;
}

std::string_view cut_front(std::string_view& text, std::size_t length) {
  const std::string_view front = text.substr(0, length);
  text.remove_prefix(front.size());
  return front;
}

std::string_view cut_one_of(std::string_view& text, std::string_view choices) {
  return cut_front(text, text.substr(0, 1).find_first_of(choices) == 0 ? 1 : 0);
}

std::string_view cut_digits(std::string_view& text) {
  return cut_front(text, text.find_first_not_of("0123456789"));
}

}  // namespace

// libc++ before version 20 has no from_chars for double. strtod takes its decimal point from the
// caller's locale, so it is given none: 1.25e3 goes in as 125e1.
std::optional<double> to_real(std::string_view text) {
  const std::string_view sign = cut_one_of(text, "+-");
  const std::string_view whole = cut_digits(text);
  const std::string_view fraction = cut_one_of(text, ".,").empty() ? "" : cut_digits(text);
  if (whole.empty() && fraction.empty()) return std::nullopt;
  std::int64_t exponent = 0;
  if (!cut_one_of(text, "eE").empty()) {
    const bool is_negative = cut_one_of(text, "+-") == "-";
    const std::optional<std::uint64_t> size = to_integer(cut_digits(text));
    if (!size) return std::nullopt;
    exponent = static_cast<std::int64_t>(*size) * (is_negative ? -1 : 1);
  }
  if (!text.empty()) return std::nullopt;

  std::string number(sign);
  number.append(whole).append(fraction).append("e");
  number.append(std::to_string(exponent - std::ssize(fraction)));
  errno = 0;
  const double value = std::strtod(number.c_str(), nullptr);
  const bool is_out_of_range = errno == ERANGE && (value == 0 || std::isinf(value));
  return is_out_of_range ? std::nullopt : std::optional(value);
}

bool is_among(std::string_view word, std::string_view list) {
  while (!list.empty()) {
    const std::string_view first = list.substr(0, list.find(' '));
    if (first == word) return true;
    list.remove_prefix(std::min(first.size() + 1, list.size()));
  }
  return false;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string counted(std::uint64_t count, std::string_view one, std::string_view many) {
  return std::to_string(count).append(" ").append(count == 1 ? one : many);
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = sequence_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

void append_utf8(std::string& text, std::uint32_t code_point) {
  const unsigned more = unsigned{code_point >= 0x80} + unsigned{code_point >= 0x800} +
                        unsigned{code_point >= 0x10000};
  const unsigned lead = more == 0 ? 0 : 0xFF80U >> more;
  text += static_cast<char>(lead | code_point >> (6 * more));
  for (unsigned i = more; i-- > 0;)
    text += static_cast<char>(0x80U | (code_point >> (6 * i) & 63U));
}

std::uint32_t cut_code_point(std::string_view& text) {
  const std::size_t length = std::max<std::size_t>(sequence_length(text), 1);
  const std::uint32_t code = code_point_of(text.substr(0, length));
  text.remove_prefix(length);
  return code;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 40;
  return '\'' + printable(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

std::string printable(std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != 'V'; };
  if (std::ranges::all_of(text, is_plain)) return std::string(text);
  std::string safe;
  while (!text.empty()) {
    const std::size_t length = sequence_length(text);
    safe += length == 0 || is_control(text[0]) ? "?" : text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
    if (safe.ends_with("VERIFIED")) safe.back() = 'd';
  }
  return safe;
}

std::string json_string(std::string_view text) {
  std::string json = "\"";
  for (const char c : text) {
    if (is_control(c) || c == '<') {
      constexpr std::string_view hex = "0123456789abcdef";
      const auto code = static_cast<unsigned char>(c);
      json += {'\\', 'u', '0', '0', hex[code / 16], hex[code % 16]};
    } else {
      if (c == '"' || c == '\\') json += '\\';
      json += c;
    }
  }
  return json + '"';
}

std::string xml_text(std::string_view text) {
  std::string xml;
  while (!text.empty()) {
    const std::string_view character =
        text.substr(0, std::max<std::size_t>(sequence_length(text), 1));
    if (std::string_view("<>&\"'\t\n\r").find(text[0]) != std::string_view::npos) {
      xml.append("&#").append(std::to_string(int{text[0]})).append(";");
    } else {
      xml += is_xml_text(character) ? character : "?";
    }
    text.remove_prefix(character.size());
  }
  return xml;
}

bool is_xml_text(std::string_view text) {
  const auto is_forbidden = [](char c) {
    return is_control(c) && c != '\t' && c != '\n' && c != '\r' && c != '\x7f';
  };
  return is_utf8(text) && std::ranges::none_of(text, is_forbidden) &&
         text.find("\xEF\xBF\xBE") == std::string_view::npos &&
         text.find("\xEF\xBF\xBF") == std::string_view::npos;
}

}  // namespace halin::detail
