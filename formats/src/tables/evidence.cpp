// Tests on a whole listing that several readings make.
#include <algorithm>

#include "tables/reading.hpp"

namespace halin::detail {

bool is_symmetric(const Listing& listing) {
  const auto is_loop = [](Edge arc) { return arc.u == arc.v; };
  return !listing.arcs.empty() && std::ranges::none_of(listing.arcs, is_loop) &&
         2 * Graph(listing.names.size(), listing.arcs).edge_count() == listing.arcs.size() &&
         !one_way_arc(listing);
}

Graph without_loops(std::size_t vertex_count, std::span<const Edge> arcs) {
  std::vector<Edge> edges;
  std::ranges::copy_if(arcs, std::back_inserter(edges), [](Edge arc) { return arc.u != arc.v; });
  return {vertex_count, std::move(edges)};
}

void doubt_lists_in_cells(const Names& names, const Place& file) {
  constexpr std::string_view separators = " \t,;|()[]{}'", no_break_space = "\u00a0";
  std::optional<NameIndex> index;
  for (const std::string& name : UncheckedNames::words(names)) {
    std::string text = name;
    for (std::size_t at = 0; (at = text.find(no_break_space, at)) != std::string::npos;)
      text.replace(at, no_break_space.size(), "  ");
    if (text.find_first_of(separators) == std::string::npos) continue;
    if (!index) index.emplace(names);
    std::size_t known = 0;
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view piece = rest.substr(0, rest.find_first_of(separators));
      if (!piece.empty() && index->find(piece) && ++known == 2)
        doubt(file, excerpt(name) + " is a list of vertices; put each vertex in its own cell");
      rest.remove_prefix(std::min(piece.size() + 1, rest.size()));
    }
  }
}

}  // namespace halin::detail
