// The tokenizer of the formats that are words and numbers on lines.
#pragma once

#include <string_view>

#include <halin/detail/input.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {

/// Cuts the first word off `text`. Each of the `marks` is a word by itself.
std::string_view cut_word(std::string_view& text, std::string_view marks = "");

class Tokens {
 public:
  explicit Tokens(Input& input, std::string_view marks = "") : input_(input), marks_(marks) {}

  /// Moves to the next line that is not blank and does not start with a `comment` mark.
  bool next_line(std::string_view comment = "");

  /// Moves on over line ends, and says whether a word follows.
  bool next_word() { return !rest().empty() || next_line(); }

  /// What is left of the line.
  std::string_view rest() const { return trim(rest_); }

  /// The next word of this line; empty if it has none.
  std::string_view word() { return cut_word(rest_, marks_); }

  /// Takes the next word if it is `expected`.
  bool accept(std::string_view expected);

  // These fail, saying what was expected.
  std::uint64_t integer(std::string_view what);
  double real(std::string_view what);
  void require(std::string_view expected);
  void require_line_end();

  [[noreturn]] void fail_expecting(std::string_view what, std::string_view found) const;

 private:
  Input& input_;
  std::string_view marks_;
  std::string_view rest_;
};

}  // namespace halin::detail
