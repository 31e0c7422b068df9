// The start of a table, in memory: what the readings look at before they offer themselves.
#pragma once

#include <algorithm>
#include <span>

#include "tables/rows.hpp"

namespace halin::detail {

class Table {
 public:
  /// Takes nothing from the input, but may buffer much of it. `printed`, if set, replaces its
  /// lines.
  explicit Table(Input& input, RowSource printed = nullptr);

  /// The rows of this input, or of one with the same start.
  std::unique_ptr<Rows> rows_of(Input& input) const;

  /// The format that the user names, if any; and whether that or the extension is this one.
  std::string_view named_format() const { return options.format; }
  bool is_called(std::string_view format) const { return called_ == format; }

  ReadOptions options;   ///< Without the taker of notes.
  std::string text;      ///< Whole lines.
  bool is_whole = true;  ///< Whether `text` is all of the input.
  RowSource printed;
  Dialect dialect;

  std::vector<Row> rows;  ///< Up to the first that is not sound.
  bool has_all_rows = false;
  std::vector<std::string> comments;  ///< Those above the first row.
  std::size_t titles = 0;             ///< The rows at the top that are one word each.
  std::size_t text_rows = 0;  ///< The same; or those that have a word, if all below are numbers.
  const Row* above_rule = nullptr;  ///< The first row that has a rule under it.

  std::span<const Row> rows_from(std::size_t first) const {
    return std::span(rows).subspan(std::min(first, rows.size()));
  }

 private:
  void keep_rows();

  std::string_view called_;
};

/// What the cells of a column are, but for empty ones.
enum class CellKind { empty, integer, real, tuple, date, text };

CellKind kind_of(std::string_view cell);

struct Column {
  Column(std::span<const Row> rows, std::size_t index);

  bool has_names() const { return kind == CellKind::text || kind == CellKind::tuple; }
  bool is_one_word() const { return kind == CellKind::text && values.size() == 1 && !is_distinct; }
  std::size_t values_shared_with(const Column& other) const;

  CellKind kind = CellKind::empty;
  std::vector<std::string_view> values;  ///< Sorted, each once, and none empty.
  bool is_distinct;                      ///< Whether no cell is empty, and no value comes twice.
  bool counts = true;                    ///< Whether it is whole numbers that rise from row to row.
};

/// The number in a label that a program makes up: 3 for 3, V3, X3, [3,] and [,3].
std::optional<std::uint64_t> counter_value(std::string_view label);

/// Whether these are such labels, in order from 0 or from 1.
bool is_counter(std::span<const std::string_view> labels);

/// Whether a cell of a matrix says that there is an edge, or that there is none. Nothing for a cell
/// that is no such mark: most numbers are none.
std::optional<bool> mark_value(std::string_view cell);

}  // namespace halin::detail
