// The entries of a matrix, for its reading and for nauty-listg's output.
#pragma once

#include "tables/table.hpp"

namespace halin::detail {

/// The cells of a row; or the digits of its one cell, if those are 0 and 1.
inline std::vector<std::string_view> matrix_cells(const Row& row) {
  if (row.written_size() != 1 || row[0].find_first_not_of("01") != std::string_view::npos)
    return {row.begin(), row.end()};
  std::vector<std::string_view> digits;
  for (const char& digit : row[0]) digits.emplace_back(&digit, 1);
  return digits;
}

/// Whether a cell stands for an edge.
inline bool is_entry(std::string_view cell, const Place& place) {
  if (const std::optional<bool> mark = mark_value(cell)) return *mark;
  if (!to_real(cell)) place.fail("expected an entry of a matrix, and found {}", excerpt(cell));
  note_weights(place);
  return true;
}

/// A mark counts as 1.
inline std::string_view weight_of_entry(std::string_view cell) {
  return cell == "1" || to_real(cell) ? cell : "1";
}

}  // namespace halin::detail
