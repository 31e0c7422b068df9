// The tokenizer of the formats that are tables: edge lists, adjacency lists and matrices, as
// programs, spreadsheets and people write them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <halin/detail/format.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {

/// The marks that start a comment line.
constexpr std::string_view comment_marks = "#%";

/// One line, cut into trimmed fields. A field may be in double quotes, with "" for a quote, or be a
/// tuple such as (0, 1). Empty fields at the end, a closing comment and networkx's {data} go.
class Row {
 public:
  /// A `separator` of ' ' stands for any run of blanks. The line must outlive the row.
  Row(std::string_view line, char separator) { assign(line, separator); }
  Row(const Row&) = delete;
  Row(Row&&) = default;
  Row& operator=(Row&&) = default;
  void assign(std::string_view line, char separator);

  std::size_t size() const { return fields_.size(); }
  auto begin() const { return fields_.begin(); }
  auto end() const { return fields_.end(); }
  /// Empty past the end.
  std::string_view operator[](std::size_t i) const { return i < size() ? fields_[i] : ""; }

  /// The index of the first field that is not empty, from `from` on; at least size() if none is.
  std::size_t next_filled(std::size_t from = 0) const;

  /// Whether it could be the title of a table: one field, which is no number.
  bool is_lone_word() const { return next_filled() + 1 == size() && !to_real(fields_.back()); }

  /// networkx's data column, with its braces, if the line has one.
  std::string_view data() const { return data_; }

  /// Fails if a field that is to be a name looks like a piece of some other notation.
  void require_name(std::size_t i, const Place& place) const;

  /// Fails if a quote is left open, or the line holds a control character.
  void require_sound(const Place& place) const;

 private:
  std::string_view cut_quoted(std::string_view& line);

  std::string_view line_;
  std::vector<std::string_view> fields_;
  std::vector<std::vector<char>> unquoted_;
  std::string_view data_;
  bool has_open_quote_ = false;
};

/// The rows of a sample, without comments, empty rows and Excel's line `sep=;`.
struct Table {
  explicit Table(const Sample& sample, bool may_be_blanks = true);

  /// Whether a trimmed line is one that the table leaves out.
  bool skips(std::string_view line) const;

  char separator = ' ';
  std::vector<Row> rows;
};

}  // namespace halin::detail
