// A reading is one way in which rows of cells can be a graph. It explains every row, or fails at
// the first that it cannot. choose.cpp picks among those that do not fail.
#pragma once

#include <functional>

#include "tables/table.hpp"

namespace halin::detail {

struct TableGraph {
  Listing listing;
  bool is_confirmed = false;  ///< By what chance seldom gives: a count that fits, or symmetry.
  std::size_t position = 0;
  std::optional<std::string> bytes = {};  ///< If the input is recording, and has been read further.
  std::string columns = {};               ///< Of an edge list: where its ends are, as "2,3".
};

using GraphSink = std::function<void(TableGraph)>;

struct Reading {
  std::string_view format;
  std::string_view what;  ///< Such as "an edge list".
  std::function<void(Rows&, const GraphSink&)> read;
  bool is_likely = false;  ///< Whether its complaint is worth telling, if no reading fits.
};

using Readings = std::vector<Reading>;

// Each adds the readings that the start of the table does not rule out. The table must outlive
// them.
void offer_matrices(const Table& table, Readings& readings);
void offer_metis(const Table& table, Readings& readings);
void offer_counted_pairs(const Table& table, Readings& readings);
void offer_edges(const Table& table, Readings& readings);
void offer_adjacency_rows(const Table& table, Readings& readings);
void offer_numbered_rows(const Table& table, Readings& readings);

/// Thrown if a table surely has this reading, and a fault. No other reading may then take it.
struct DamagedTable : Diagnosed<ReadError> {
  using Diagnosed::Diagnosed;
};

/// Whether the user has named the reading. "csv" names only the separators.
inline bool names_a_reading(const ReadOptions& options) {
  return !options.format.empty() && options.format != "csv";
}

/// Fails, unless the user has named the reading.
inline void doubt(const Place& place, std::string cause, std::vector<Suggestion> suggestions = {}) {
  if (!names_a_reading(place.source->options))
    place.fail_with(std::move(suggestions), std::move(cause));
}

inline Suggestion read_as(std::string_view format, std::string_view outcome,
                          std::string columns = "") {
  return {Suggestion::Action::read_as, std::string(format), std::move(columns),
          std::string(outcome)};
}

/// Keeps the items that pass a test, unless none does.
template <class Item>
void prefer(std::vector<Item>& items, const auto& is_better) {
  if (std::ranges::any_of(items, is_better)) std::erase_if(items, std::not_fn(is_better));
}

/// Whether there are arcs, none is a loop or a repeat, and each has its reverse.
bool is_symmetric(const Listing& listing);

/// The simple graph of some arcs.
Graph without_loops(std::size_t vertex_count, std::span<const Edge> arcs);

/// Doubts a name that is made of two or more of the others, and so is rather a list in one cell.
void doubt_lists_in_cells(const Names& names, const Place& file);

}  // namespace halin::detail
