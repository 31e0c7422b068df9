#include "text/tokens.hpp"

#include <algorithm>

namespace halin::detail {

std::string_view cut_word(std::string_view& text, std::string_view marks) {
  const auto is_mark = [marks](char c) { return std::ranges::count(marks, c) > 0; };
  const char* const begin = std::ranges::find_if_not(text, is_blank);
  const char* end =
      std::find_if(begin, text.end(), [&](char c) { return is_blank(c) || is_mark(c); });
  if (end == begin && end != text.end()) ++end;
  text = {end, text.end()};
  return {begin, end};
}

bool Tokens::next_line(std::string_view comment) {
  for (rest_ = input_.take_line(); !rest_.empty(); rest_ = input_.take_line()) {
    if (!rest().empty() && comment.find(rest()[0]) == std::string_view::npos) return true;
  }
  return false;
}

bool Tokens::accept(std::string_view expected) {
  std::string_view ahead = rest_;
  if (cut_word(ahead, marks_) != expected) return false;
  rest_ = ahead;
  return true;
}

std::uint64_t Tokens::integer(std::string_view what) {
  const std::string_view text = word();
  const std::optional<std::uint64_t> value = to_integer(text);
  if (!value) fail_expecting(what, text);
  return *value;
}

double Tokens::real(std::string_view what) {
  const std::string_view text = word();
  const std::optional<double> value = to_real(text);
  if (!value) fail_expecting(what, text);
  return *value;
}

void Tokens::require(std::string_view expected) {
  if (!accept(expected)) fail_expecting(excerpt(expected), word());
}

void Tokens::require_line_end() {
  if (!rest().empty()) fail_expecting("the end of the line", rest());
}

void Tokens::fail_expecting(std::string_view what, std::string_view found) const {
  input_.place().fail("expected {}, and found {}", what,
                      found.empty() ? "nothing" : excerpt(found));
}

}  // namespace halin::detail
