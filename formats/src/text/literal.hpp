// Lists and dictionaries of vertex names, in JSON or as Python prints them.
#pragma once

#include <string>
#include <string_view>

#include <halin/detail/document.hpp>

namespace halin::detail {

constexpr Syntax literal_syntax{"[{(", "]})", "\"'"};

/// The name for a tuple, spelled as Python does: (0, 'a') for [0,"a"].
std::string tuple_name(std::string_view literal);

class Literal {
 public:
  /// The text must outlive this. `place` stays where it is.
  Literal(std::string_view text, const Place& place) : rest_(text), place_(&place) {}
  explicit Literal(Document& document) : rest_(document.text()), document_(&document) {}

  /// The next byte that is not white space; 0 at the end.
  char peek();
  bool accept(char mark);
  void require(char mark);

  /// Takes an opening bracket, and returns its partner.
  char open();

  /// What is left, and taking some of it.
  std::string_view rest() const { return rest_; }
  void skip(std::size_t count) { rest_.remove_prefix(count); }

  /// A number, a string, a bare word or a tuple.
  std::string name();
  void skip_value();

  /// Calls `read_item` for each item between the next bracket and its partner.
  template <class ReadItem>
  void items(ReadItem read_item) {
    const char closer = open();
    while (!accept(closer)) {
      read_item();
      if (peek() != closer) require(',');
    }
  }

  /// Calls `read_value` with each key of a dictionary.
  template <class ReadValue>
  void members(ReadValue read_value) {
    items([&] {
      const std::string key = name();
      require(':');
      read_value(key);
    });
  }

  const Place& place() { return document_ != nullptr ? document_->place(rest_) : *place_; }
  [[noreturn]] void fail_expecting(std::string_view what);

 private:
  std::string plain_name();
  std::string_view cut_string();
  std::string_view cut_brackets();

  std::string_view rest_;
  const Place* place_ = nullptr;
  Document* document_ = nullptr;
};

}  // namespace halin::detail
