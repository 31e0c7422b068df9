// What only all the rows of an edge list can show: that some of them are no edges.
#pragma once

#include "tables/reading.hpp"

namespace halin::detail {

/// What was seen on the way, beside the edges.
struct EdgeContext {
  std::size_t first_line = 0;
  bool has_attributes = false;
  std::vector<Row> titles;  ///< Those that have the shape of data.
  std::vector<std::pair<std::size_t, std::size_t>>
      gaps;                          ///< The first few: edges before, and line.
  std::vector<std::string> remarks;  ///< The comments, titles and header at the top.
};

/// Whether the first row may be a header, or counts that do not fit.
void weigh_first_edge(const Listing& listing, const EdgeContext& context, const Place& file,
                      Evidence& evidence);

/// Whether the file has sections, lists in single cells, or more vertices than its edges.
void weigh_all_edges(const Listing& listing, const EdgeContext& context, Evidence& evidence);

}  // namespace halin::detail
