// Finding the edges in a table: how many rows are titles or a header, and which columns are ends.
#pragma once

#include <string>

#include "tables/row.hpp"

namespace halin::detail {

struct EdgeColumns {
  std::size_t leading_rows = 0;
  std::size_t source = 0, target = 1;
  std::size_t width = 2;    ///< The usual number of fields.
  bool has_dashes = false;  ///< Whether the ends are joined, as in `a -- b`.
  bool has_header = false;  ///< Whether the last leading row names the columns.
  bool needs_note = false;  ///< Whether anything is skipped but a well-known header.
};

enum class Header { detect, present, absent };

EdgeColumns find_edge_columns(const Table& table, Header header);

}  // namespace halin::detail
