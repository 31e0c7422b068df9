// The ways in which a table may be an edge list: which rows are edges, and which columns their
// ends.
#pragma once

#include "tables/header.hpp"
#include "tables/reading.hpp"

namespace halin::detail {

struct EdgeLayout {
  std::size_t leading_rows = 0;
  bool has_header = false;  ///< Whether the last leading row is one.
  Ends ends = {};
  std::optional<std::size_t> weight = {};
  std::size_t width = 2;          ///< The usual number of cells.
  bool needs_counter = false;     ///< Whether all rests on a first column that counts the rows.
  Evidence evidence = {};         ///< From the start of the table.
  std::string column_words = {};  ///< For the user, unless there was no choice to make.
};

/// Those that the rows below a header, or below the titles if there is none, may have.
std::vector<EdgeLayout> edge_layouts(const Table& table, std::optional<std::size_t> header);

}  // namespace halin::detail
