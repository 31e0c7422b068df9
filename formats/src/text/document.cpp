#include <algorithm>

#include <halin/detail/document.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

bool is_one_of(char c, std::string_view set) { return std::ranges::count(set, c) > 0; }

// Walks over an input without taking it.
class Scanner {
 public:
  Scanner(Input& input, const Syntax& syntax) : input_(input), syntax_(syntax) {}

  // The length of the next document; 0 if there is none.
  std::size_t scan() {
    bool has_content = false, has_closed = false;
    for (std::size_t depth = 0; has(1);) {
      const char c = text_[at_++];
      if (c == '\n' && depth == 0 && has_closed) return at_;
      if (is_blank(c) || pass_comment(c)) continue;
      has_content = true;
      if (is_one_of(c, syntax_.quotes)) pass_string(c);
      if (c == '<' && syntax_.is_dot) pass_html();
      if (is_one_of(c, syntax_.openers) && ++depth > max_nesting) fail_on_nesting(place());
      if (is_one_of(c, syntax_.closers) && (depth == 0 || --depth == 0)) has_closed = true;
      is_open_ = depth > 0;
      if (has_closed && !syntax_.ends_with_its_line) {
        while (has(1) && is_blank(text_[at_]) && text_[at_++] != '\n') {
        }
        return at_;
      }
    }
    if (is_open_) place().fail("the input is cut off: a bracket is not closed");
    return has_content ? at_ : 0;
  }

 private:
  bool has(std::size_t count) {
    if (at_ + count > text_.size()) text_ = input_.peek(at_ + count);
    return at_ + count <= text_.size();
  }

  Place place() const {
    const auto lines = static_cast<std::size_t>(std::ranges::count(text_.substr(0, at_ - 1), '\n'));
    return {input_.source().get(), input_.place().position + lines + 1};
  }

  bool pass_comment(char c) {
    const bool is_slash = c == '/' && syntax_.is_dot && has(1);
    if (is_slash && text_[at_] == '*') {
      for (++at_; has(2) && text_.substr(at_, 2) != "*/";) ++at_;
      if (!has(2)) place().fail("the input is cut off: a comment is not closed");
      at_ += 2;
    } else if ((is_slash && text_[at_] == '/') || (c == '#' && syntax_.has_hash_comments)) {
      while (has(1) && text_[at_] != '\n' && text_[at_] != '\r') ++at_;
    } else {
      return false;
    }
    return true;
  }

  void pass_string(char quote) {
    const std::size_t start = at_;
    while (has(1)) {
      const char c = text_[at_++];
      if (c == quote) return;
      if (c == '\\' && syntax_.has_backslashes && has(1)) ++at_;
    }
    at_ = start;
    place().fail("the input is cut off, or a quote is missing: a string is not closed");
  }

  void pass_html() {
    for (std::size_t depth = 1; depth > 0 && has(1); ++at_) {
      if (text_[at_] == '<') ++depth;
      if (text_[at_] == '>') --depth;
    }
  }

  Input& input_;
  const Syntax& syntax_;
  std::string_view text_;
  std::size_t at_ = 0;
  bool is_open_ = false;
};

}  // namespace

void fail_on_nesting(const Place& place) {
  place.fail("the nesting is deeper than the limit of {}", max_nesting);
}

Document::Document(Input& input, std::size_t length, const std::string& other_encoding)
    : place_{input.source().get(), input.place().position + 1},
      text_(input.take_text(length)),
      start_line_(place_.position) {
  if (!is_utf8(text_)) {
    Place{place_.source}.note("the text is not UTF-8, so it is read as {}", other_encoding);
    try {
      text_ = to_utf8(std::move(text_), other_encoding);
    } catch (const BadBytes& error) {
      place_.fail_on(error);
    }
  }
  if (text_.find('\n') == std::string::npos) std::ranges::replace(text_, '\r', '\n');
  line_ends_.reserve(static_cast<std::size_t>(std::ranges::count(text_, '\n')));
  for (std::size_t at = 0; (at = text_.find('\n', at)) != std::string::npos; ++at)
    line_ends_.push_back(at);
  first_line_ = place(trim(text_)).position;
  if (const std::size_t nul = text_.find('\0'); nul != std::string::npos) {
    place(nul).fail("the line has a zero byte; is this a text file?");
  }
}

const Place& Document::place(std::size_t offset) {
  place_.position =
      start_line_ +
      static_cast<std::size_t>(std::ranges::lower_bound(line_ends_, offset) - line_ends_.begin());
  return place_;
}

std::optional<Document> next_document(Input& input, const Syntax& syntax) {
  const std::size_t length = Scanner(input, syntax).scan();
  return length == 0 ? std::nullopt : std::optional(Document(input, length));
}

void skip_space(std::string_view& text, const Syntax& syntax) {
  while (!text.empty()) {
    std::size_t length = is_blank(text[0]) ? 1 : 0;
    if ((syntax.has_hash_comments && text[0] == '#') || (syntax.is_dot && text.starts_with("//"))) {
      length = text.find_first_of("\r\n");
    } else if (syntax.is_dot && text.starts_with("/*")) {
      length = std::min(text.find("*/", 2), text.size()) + 2;
    }
    if (length == 0) return;
    text.remove_prefix(std::min(length, text.size()));
  }
}

}  // namespace halin::detail
