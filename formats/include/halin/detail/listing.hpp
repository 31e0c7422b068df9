// A graph as a file lists it: arcs in the file's order, with its loops and repeats. Witnesses are
// read as listings too, and there the order is the point.
#pragma once

#include <optional>
#include <vector>

#include <halin/detail/arcs.hpp>
#include <halin/detail/listed_weights.hpp>
#include <halin/detail/names.hpp>
#include <halin/detail/place.hpp>

namespace halin::detail {

/// What it means in a format if two vertices are joined more than once.
enum class Repeats {
  normal,          ///< Each edge is listed from one end or both.
  noted,           ///< Nothing, but the user should hear of it.
  both_ends,       ///< Each edge is listed from both ends, or the user should hear of it.
  parallel_edges,  ///< A multigraph.
  parallel_arcs,   ///< A multigraph, if it is twice in the same direction.
  rotations,       ///< The same, and the arcs come vertex by vertex and must have their reverses.
};

/// In a file that says what kind of graph it holds.
constexpr Repeats repeats_in(bool is_directed, bool is_multigraph = false) {
  if (is_multigraph) return is_directed ? Repeats::parallel_arcs : Repeats::parallel_edges;
  return is_directed ? Repeats::normal : Repeats::noted;
}

struct Listing {
  Names names = {};
  std::vector<Edge> arcs = {};
  Repeats repeats = Repeats::noted;
  std::size_t first_loop_position = 0;  ///< If it is known better than the graph's.
  std::string read_as = {};    ///< If a choice was made, for a note that adds the graph's size.
  bool has_edge_data = false;  ///< Whether an edge list or JSON had more than the ends.
  ListedWeights weights = {};

  /// Passes on a datum of the last arc.
  void add_arc_data(std::string_view key, std::string_view text, const Place& place) {
    weights.add(Weighted::edges, arcs.size() - 1, key, text, place);
  }

  /// Returns whether there were any.
  bool erase_loops();
};

/// Drops repeats. A loop or a parallel edge is an error at `place`, unless the options say to
/// simplify.
NamedGraph simple_graph(Listing listing, const Place& place);

/// The same with the weights that the source requests, if it does.
WeightedGraph weighted_graph(Listing listing, const Place& place);

inline VertexLists arcs_by_tail(const Listing& listing) {
  return arcs_by_tail(listing.names.size(), listing.arcs);
}

inline std::optional<Edge> one_way_arc(const Listing& listing) {
  return one_way_arc(listing.names.size(), listing.arcs);
}

/// "8 vertices, 13 edges".
std::string size_in_words(std::size_t vertices, std::size_t edges);

std::vector<Vertex> isolated_vertices(const Graph& graph);

/// Says that directions are dropped; or weights, unless some are requested.
void note_directions(const Place& place);
void note_weights(const Place& place);

}  // namespace halin::detail
