// Formats with brackets are parsed a document at a time. Cutting one out of the input also tests
// its nesting, so that no parser, ours or a library's, is given more than its stack can take.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <halin/detail/input.hpp>

namespace halin::detail {

constexpr std::size_t max_nesting = 200;

[[noreturn]] void fail_on_nesting(const Place& place);

/// Enough of a format's syntax to find the end of a document.
struct Syntax {
  std::string_view openers, closers, quotes;
  bool has_backslashes = true;
  bool has_hash_comments = false;
  bool is_dot = false;              ///< Then it has C comments and <HTML> strings.
  bool ends_with_its_line = false;  ///< Then what follows the last bracket there belongs to it.
};

constexpr Syntax json_syntax{"[{", "]}", "\""};

class Document {
 public:
  /// Takes `length` bytes. Text that is not UTF-8 is converted from `other_encoding`, with a note.
  Document(Input& input, std::size_t length, const std::string& other_encoding = "Windows-1252");

  /// A parser may change it, or free it.
  std::string& text() { return text_; }

  /// The line of a byte of the text. The one Place moves with each call, so builders can follow it.
  const Place& place(std::size_t offset);
  const Place& place(std::string_view rest) {
    return place(static_cast<std::size_t>(rest.data() - text_.data()));
  }

  /// The line on which the text begins, after its white space.
  std::size_t first_line() const { return first_line_; }

 private:
  Place place_;
  std::string text_;
  std::size_t start_line_;
  std::vector<std::size_t> line_ends_;
  std::size_t first_line_;
};

/// Takes the text up to the bracket that closes the first one; nothing if only comments are left.
std::optional<Document> next_document(Input& input, const Syntax& syntax);

/// Drops white space and comments from the front.
void skip_space(std::string_view& text, const Syntax& syntax);

}  // namespace halin::detail
