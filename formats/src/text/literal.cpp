#include "text/literal.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

bool is_opener(char c) { return literal_syntax.openers.find(c) != std::string_view::npos; }
bool is_closer(char c) { return literal_syntax.closers.find(c) != std::string_view::npos; }
bool is_quote(char c) { return c == '"' || c == '\''; }
bool ends_word(char c) {
  return is_blank(c) || c == ',' || c == ':' || is_opener(c) || is_closer(c);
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

std::string tuple_name(std::string_view literal) {
  std::string name;
  char quote = 0;
  for (const char c : literal) {
    if (quote == 0 ? is_quote(c) : c == quote) {
      quote = quote == 0 ? c : char{0};
      name += '\'';
    } else if (quote != 0 || !ends_word(c)) {
      name += c;
    } else if (!is_blank(c)) {
      if (is_closer(c) && name.ends_with(", ")) name.resize(name.size() - 2);
      name += is_opener(c) ? "(" : (is_closer(c) ? ")" : std::string{c, ' '});
    }
  }
  return name;
}

char Literal::peek() {
  skip_space(rest_, literal_syntax);
  return rest_.empty() ? char{0} : rest_[0];
}

bool Literal::accept(char mark) {
  if (peek() != mark) return false;
  rest_.remove_prefix(1);
  return true;
}

void Literal::require(char mark) {
  if (!accept(mark)) fail_expecting(excerpt({&mark, 1}));
}

char Literal::open() {
  const std::size_t kind = literal_syntax.openers.find(peek());
  if (kind == std::string_view::npos) fail_expecting("a bracket");
  rest_.remove_prefix(1);
  return literal_syntax.closers[kind];
}

std::string_view Literal::cut_string() {
  std::size_t end = 1;
  while (end < rest_.size() && rest_[end] != rest_[0]) end += rest_[end] == '\\' ? 2U : 1U;
  if (end >= rest_.size()) place().fail("a string is not closed");
  const std::string_view quoted = rest_.substr(0, end + 1);
  rest_.remove_prefix(quoted.size());
  return quoted;
}

std::string_view Literal::cut_brackets() {
  const char* const start = rest_.data();
  std::size_t depth = 0;
  do {
    if (rest_.empty()) fail_expecting("a closing bracket");
    if (is_opener(rest_[0])) ++depth;
    if (is_closer(rest_[0])) --depth;
    is_quote(rest_[0]) ? void(cut_string()) : rest_.remove_prefix(1);
  } while (depth > 0);
  return {start, rest_.data()};
}

std::string Literal::name() {
  peek();
  if (!rest_.starts_with("np.") && !rest_.starts_with("numpy.")) return plain_name();
  const std::size_t open = rest_.find_first_of("(,:)]} \n");  // NumPy 2 prints 7 as np.int64(7).
  if (open == std::string_view::npos || rest_[open] != '(') return plain_name();
  skip(open + 1);
  std::string value = plain_name();
  require(')');
  return value;
}

std::string Literal::plain_name() {
  if (peek() == '(' || peek() == '[') return tuple_name(cut_brackets());
  if (is_quote(peek())) {
    const std::string_view quoted = cut_string();
    if (quoted.find('\\') == std::string_view::npos)
      return std::string(quoted.substr(1, quoted.size() - 2));
    const auto value = nlohmann::json::parse(as_json(quoted), nullptr, false);
    if (!value.is_string()) place().fail("a bad escape in the string {}", excerpt(quoted));
    return value;
  }
  const std::string_view word(rest_.begin(), std::ranges::find_if(rest_, ends_word));
  if (word.empty()) fail_expecting("a name");
  if (word == "...") place().fail("'...' stands for a part that is left out; save the whole list");
  rest_.remove_prefix(word.size());
  return rest_.starts_with('(') ? std::string(word) + tuple_name(cut_brackets())
                                : std::string(word);
}

void Literal::skip_value() { is_opener(peek()) ? void(cut_brackets()) : void(name()); }

void Literal::fail_expecting(std::string_view what) {
  const bool is_at_end = peek() == 0;
  place().fail("expected {}, and found {}", what,
               is_at_end ? "nothing" : excerpt(trim(rest_.substr(0, rest_.find('\n')))));
}

}  // namespace halin::detail
