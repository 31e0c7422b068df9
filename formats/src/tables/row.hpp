// One row of a table, as programs, spreadsheets and people write them.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <halin/detail/place.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {

/// A line, cut into trimmed cells. A cell may be in double quotes, with "" for a quote, or be a
/// tuple such as (0, 1). Empty cells at the end, a closing comment and networkx's {data} go.
class Row {
 public:
  Row() = default;
  /// A `separator` of ' ' stands for any run of blanks. The line must outlive the row.
  Row(std::string_view line, char separator) { assign(line, separator); }
  Row(const Row&) = delete;
  Row(Row&&) = default;
  Row& operator=(Row&&) = default;
  void assign(std::string_view line, char separator);

  /// One that does not depend on the line.
  Row copy() const;

  /// Adds a cell that needs no cutting, and counts as quoted.
  void push_back(std::string_view cell);
  void drop_first(std::size_t count);

  std::size_t size() const { return cells_.size(); }
  /// With the empty cells at the end.
  std::size_t written_size() const { return written_size_; }
  std::span<const std::string_view> cells() const { return cells_; }
  auto begin() const { return cells_.begin(); }
  auto end() const { return cells_.end(); }
  /// Empty past the end.
  std::string_view operator[](std::size_t i) const { return i < size() ? cells_[i] : ""; }

  /// The index of the first cell that is not empty, from `from` on; at least size() if none is.
  std::size_t next_filled(std::size_t from = 0) const;

  /// Whether it could be the title of a table: one cell, which is no number.
  bool is_lone_word() const { return next_filled() + 1 == size() && !to_real(cells_.back()); }

  /// Whether the line had networkx's data column.
  bool has_data() const { return has_data_; }

  bool has_open_quote() const { return has_open_quote_; }

  /// Cell i, which is to name a vertex.
  std::string_view name(std::size_t i, const Place& place) const;

  /// Fails if a quote is left open, or the line holds a control character.
  void require_sound(const Place& place) const;

  std::size_t position = 0;  ///< Its line.
  std::string_view data;     ///< The printed dictionary of an edge, if there is one. Not copied.

 private:
  std::string_view cut_quoted(std::string_view& line);

  std::string_view line_;
  std::vector<std::string_view> cells_;
  std::vector<std::vector<char>> unquoted_;
  bool has_data_ = false;
  std::size_t written_size_ = 0;
  bool has_open_quote_ = false;
  bool has_trimmed_quote_ = false;
};

/// The length of the tuple that starts the text, if it is a whole cell; otherwise 0.
std::size_t tuple_length(std::string_view text, char separator);

/// Whether a cell is a sign that joins two names, as in `a -- b`.
bool is_dash(std::string_view cell);

/// The names in a word such as a-b or a->b->c. Any other text is one name.
std::vector<std::string_view> split_at_dashes(std::string_view text);

/// Fails if a name that is not in quotes looks like a piece of some other notation.
void require_bare_name(std::string_view name, const Place& place);

}  // namespace halin::detail
