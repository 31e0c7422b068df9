// The words of printed values, and the names that they stand for.
#include <algorithm>

#include <nlohmann/json.hpp>

#include <halin/detail/text.hpp>

#include "printed/value.hpp"

namespace halin::detail {
namespace {

bool is_quote(char c) { return c == '"' || c == '\''; }
bool is_mark(char c) { return std::string_view("[{(]}),:").find(c) != std::string_view::npos; }

// Of the signs that may touch a name.
std::size_t sign_length(std::string_view text) {
  if (is_digit(text[0])) return 0;
  for (const std::string_view sign :
       {"<->", "-->", "->", ":=", "=>", "=", ";", "\\[UndirectedEdge]", "\\[DirectedEdge]",
        "\u2194", "\u2192"}) {
    if (text.starts_with(sign)) return sign.size();
  }
  return is_mark(text[0]) ? 1 : 0;
}

// Python's strings differ from JSON's in their quotes and in \x.
std::string as_json(std::string_view quoted) {
  std::string json = "\"";
  for (std::size_t i = 1; i + 1 < quoted.size(); ++i) {
    if (quoted[i] != '\\') {
      json += quoted[i] == '"' ? "\\\"" : quoted.substr(i, 1);
    } else if (quoted[++i] == '\'') {
      json += '\'';
    } else {
      json += quoted[i] == 'x' ? "\\u00" : quoted.substr(i - 1, 2);
    }
  }
  return json + '"';
}

}  // namespace

std::string_view cut_printed_token(std::string_view& text) {
  skip_space(text, printed_syntax);
  std::size_t end = text.empty() ? 0 : sign_length(text);
  if (!text.empty() && is_quote(text[0])) {
    for (end = 1; end < text.size() && text[end] != text[0];) end += text[end] == '\\' ? 2U : 1U;
    ++end;
  } else if (end == 0) {
    while (end < text.size() && !is_blank(text[end]) && sign_length(text.substr(end)) == 0) ++end;
  }
  const std::string_view token = text.substr(0, end);
  text.remove_prefix(token.size());
  return token;
}

std::string tuple_name(std::string_view text) {
  std::string name;
  char quote = 0;
  for (const char c : text) {
    if (quote == 0 ? is_quote(c) : c == quote) {
      quote = quote == 0 ? c : char{0};
      name += '\'';
    } else if (quote != 0 || !(is_mark(c) || is_blank(c))) {
      name += c;
    } else if (c == ',' || c == ':') {
      name += {c, ' '};
    } else if (printed_syntax.openers.find(c) != std::string_view::npos) {
      name += '(';
    } else if (!is_blank(c)) {
      if (name.ends_with(", ")) name.resize(name.size() - 2);
      name += ')';
    }
  }
  return name;
}

std::string Printed::name_of(const Value& value) const {
  const std::string_view text = value.text;
  if (!value.is_name() && !value.is_collection()) fail_expecting("a name", value);
  if (!is_quote(text[0])) return is_mark(text.back()) ? tuple_name(text) : std::string(text);
  if (text.size() < 2 || text.back() != text[0]) place(value).fail("a string is not closed");
  if (text.find('\\') == std::string_view::npos)
    return std::string(text.substr(1, text.size() - 2));
  const auto decoded = nlohmann::json::parse(as_json(text), nullptr, false);
  if (!decoded.is_string()) place(value).fail("a bad escape in the string {}", excerpt(text));
  return decoded;
}

}  // namespace halin::detail
