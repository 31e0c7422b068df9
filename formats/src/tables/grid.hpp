// The rows of a table under its header, column by column.
#pragma once

#include "tables/header.hpp"
#include "tables/reading.hpp"

namespace halin::detail {

class Grid {
 public:
  /// The rows below a header, or below the titles if there is none.
  Grid(const Table& whole, std::optional<std::size_t> header_index);
  Grid(const Grid&) = delete;

  /// The header's word for a column; empty if it has none.
  std::string_view word(std::size_t column) const {
    return header == nullptr || column < shift ? "" : (*header)[column - shift];
  }
  bool is_header_aligned() const { return header != nullptr && header->size() + shift >= width; }

  bool are_alike(Ends ends) const {
    return std::max(ends.source, ends.target) < columns.size() &&
           columns[ends.source].kind == columns[ends.target].kind;
  }
  bool share_a_name(Ends ends) const {
    return columns[ends.source].shares_a_value(columns[ends.target]);
  }
  bool has_loop(Ends ends) const;

  /// Whether two columns could hold the ends of the edges of a simple graph.
  bool could_be_ends(Ends ends) const {
    return are_alike(ends) && columns[ends.source].is_full && columns[ends.target].is_full &&
           !has_loop(ends);
  }

  /// What speaks against these ends: the table's shape, or a column that is no attribute.
  Evidence weigh(Ends ends, std::optional<std::size_t> weight) const;

  const Table& table;
  const Row* header;
  std::size_t leading_rows;
  std::span<const Row> body;
  std::size_t width = 2;        ///< The usual number of cells.
  std::size_t shift = 0;        ///< The columns that stand left of the header's first.
  std::vector<Column> columns;  ///< The first few; none if there are only two.

 private:
  void take_header_from_comment();
  void weigh_shape(Ends ends, Evidence& evidence) const;
  void weigh_other_column(std::size_t index, Ends ends, Evidence& evidence) const;

  Row commented_;
};

}  // namespace halin::detail
