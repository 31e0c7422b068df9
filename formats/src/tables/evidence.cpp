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

std::pair<std::size_t, std::vector<std::pair<Vertex, Vertex>>> graph_of(const Listing& listing) {
  std::vector<std::pair<Vertex, Vertex>> edges;
  for (const auto [u, v] : listing.arcs) {
    if (u != v) edges.emplace_back(std::minmax(u, v));
  }
  std::ranges::sort(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return {listing.names.size(), std::move(edges)};
}

std::optional<std::string> whole_number_with_a_point(const Names& names) {
  std::optional<NameIndex> index;
  for (const std::string& name : UncheckedNames::words(names)) {
    if (!name.ends_with(".0")) continue;
    if (!index) index.emplace(names);
    if (index->find(name.substr(0, name.size() - 2))) return name;
  }
  return std::nullopt;
}

std::optional<std::string> name_that_is_a_list(const Names& names) {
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
      if (!piece.empty() && index->find(piece) && ++known == 2) return name;
      rest.remove_prefix(std::min(piece.size() + 1, rest.size()));
    }
  }
  return std::nullopt;
}

}  // namespace halin::detail
