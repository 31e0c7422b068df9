// A reading is one way in which rows of cells can be a graph. It explains every row, or fails at
// the first that it cannot; and it says how good its evidence is. choose.cpp picks among them.
#pragma once

#include <functional>

#include "tables/table.hpp"

namespace halin::detail {

enum class Fit {
  implausible,  ///< The rows can be read so, but are surely something else.
  doubtful,     ///< It takes the user's word, which a refusal may suggest.
  plain,
  strong,   ///< Chance seldom gives this: a count that fits, or symmetric lists.
  damaged,  ///< It is surely this, and has a fault.
};

struct Evidence {
  Fit fit = Fit::plain;
  std::size_t position = 0;
  std::string doubt = {};  ///< Why it cannot be used unasked; empty if it can.

  /// The gravest doubt stands, or else the first.
  void lower(Fit to, std::size_t line, std::string why) {
    if (to < fit) *this = {to, line, std::move(why)};
  }
};

/// A graph that a reading has found.
struct Found {
  Listing listing;
  Evidence evidence;
  std::size_t position = 0;
  std::optional<std::string> bytes = {};  ///< If the input is recording, and has been read further.
};

using Take = std::function<void(Found)>;

struct Reading {
  std::string_view format;
  std::string what;  ///< Such as "an edge list".
  std::function<void(Rows&, const Take&)> read;

  /// The options that ask for it, if they are not just `format`.
  std::string_view from = format;
  std::string columns = {};

  bool is_in_doubt = false;  ///< Whether the start of the table already rules out its unasked use.
  bool is_likely = false;    ///< Whether its complaint is worth telling, if no reading fits.
};

using Readings = std::vector<Reading>;

// Each adds the readings that the start of the table does not rule out.
void offer_matrices(const Table& table, Readings& readings);
void offer_metis(const Table& table, Readings& readings);
void offer_counted_pairs(const Table& table, Readings& readings);
void offer_edges(const Table& table, Readings& readings);
void offer_adjacency_rows(const Table& table, Readings& readings);
void offer_numbered_rows(const Table& table, Readings& readings);

/// Whether there are arcs, none is a loop or a repeat, and each has its reverse.
bool is_symmetric(const Listing& listing);

/// The number of vertices, and the edges in order. By position, since some readings have no names.
std::pair<std::size_t, std::vector<std::pair<Vertex, Vertex>>> graph_of(const Listing& listing);

/// A name such as 7.0, if 7 is one too: pandas writes a column so if it has a gap.
std::optional<std::string> whole_number_with_a_point(const Names& names);

/// A name that is made of two or more of the others, and so is rather a list in one cell.
std::optional<std::string> name_that_is_a_list(const Names& names);

}  // namespace halin::detail
