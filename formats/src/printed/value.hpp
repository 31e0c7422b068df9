// What Python, Sage, NumPy, Maple, Mathematica, MATLAB and Java print, and JSON, as nested lists.
// Graphs and witnesses are then told by their shape, whatever the notation was.
#pragma once

#include <deque>
#include <span>
#include <vector>

#include <halin/detail/document.hpp>

namespace halin::detail {

constexpr Syntax printed_syntax{
    .openers = "[{(", .closers = "]})", .quotes = "\"'", .ends_with_its_line = true};

struct Value {
  enum class Kind {
    name,        ///< A word, a number, a string, or a call that is not known.
    list,        ///< In square or round brackets.
    set,         ///< In braces, which are also Mathematica's lists.
    chain,       ///< a -> b -> c, with any sign for an edge.
    entry,       ///< a: b, or a = b.
    dictionary,  ///< Its items are entries.
  };

  Kind kind;
  std::string_view text;  ///< As it is written.
  std::span<const Value> items = {};

  bool is_name() const { return kind == Kind::name; }
  bool is_collection() const { return kind == Kind::list || kind == Kind::set; }
  bool is_dictionary() const { return kind == Kind::dictionary; }
  std::size_t size() const { return items.size(); }
  const Value& operator[](std::size_t i) const { return items[i]; }
};

/// The values of a document, which must outlive this. Wrappers such as array(...) are taken off.
class Printed {
 public:
  explicit Printed(Document& document);

  /// One with a name before it is an entry.
  std::span<const Value> values() const { return lists_.back(); }

  /// The vertex that a value names. A list is a tuple.
  std::string name_of(const Value& value) const;

  /// The one Place, moved to a value.
  const Place& place(const Value& value) const { return document_.place(value.text); }

  [[noreturn]] void fail_expecting(std::string_view what, const Value& found) const;

 private:
  Document& document_;
  std::deque<std::vector<Value>> lists_;
};

/// Whether a text starts with a value in brackets that ends its line, perhaps with a name and a
/// wrapper. A row of a table whose names are tuples goes on after the first.
bool starts_with_printed_value(std::string_view text);

/// Cuts a word, a string, a sign or a bracket off a text.
std::string_view cut_printed_token(std::string_view& text);

/// The name for a tuple, spelled as Python does: (0, 'a') for [0,"a"].
std::string tuple_name(std::string_view text);

}  // namespace halin::detail
