#include <algorithm>
#include <utility>

#include <halin/detail/listing.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

constexpr Vertex nobody = ~Vertex{0};

bool is_loop(Edge arc) { return arc.u == arc.v; }

// A Graph keeps the first of each edge in order, so the first difference is the first repeat.
std::optional<Edge> first_repeat(std::span<const Edge> arcs, const Graph& graph) {
  if (arcs.size() == graph.edge_count()) return std::nullopt;
  return *std::ranges::mismatch(arcs, graph.edges()).in1;
}

// The arcs must come vertex by vertex.
std::optional<Edge> first_parallel_arc(const Listing& listing) {
  std::vector<Vertex> reached_from(listing.names.size(), nobody);
  for (const Edge arc : listing.arcs) {
    if (std::exchange(reached_from[arc.v], arc.u) == arc.u) return arc;
  }
  return std::nullopt;
}

Listing grouped_by_tail(const Listing& listing) {
  Listing grouped{Names(listing.names.size(), 0), {}};
  const VertexLists heads = arcs_by_tail(listing);
  for (Vertex u = 0; u < heads.size(); ++u) {
    for (const Vertex v : heads[u]) grouped.arcs.push_back({u, v});
  }
  return grouped;
}

void drop_loops(Listing& listing, Place place) {
  const auto loop = std::ranges::find_if(listing.arcs, is_loop);
  if (loop == listing.arcs.end()) return;
  if (listing.first_loop_position != 0) place.position = listing.first_loop_position;
  if (!place.source->options.simplify) {
    place.fail_with({{Suggestion::Action::simplify}}, "a loop at vertex " + listing.names[loop->u]);
  }
  place.note("loops are dropped");
  listing.erase_loops();
}

}  // namespace

bool Listing::erase_loops() {
  weights.drop_loops(arcs);
  return std::erase_if(arcs, is_loop) > 0;
}

NamedGraph simple_graph(Listing listing, const Place& place) {
  drop_loops(listing, place);
  const Names& names = listing.names;
  const Repeats repeats = listing.repeats;
  const std::size_t listed = listing.arcs.size();
  const bool is_multigraph = repeats >= Repeats::parallel_edges;
  Graph graph(names.size(), is_multigraph ? std::vector(listing.arcs) : std::move(listing.arcs));

  std::optional<Edge> parallel;
  if (repeats == Repeats::parallel_edges) parallel = first_repeat(listing.arcs, graph);
  if (repeats == Repeats::parallel_arcs) parallel = first_parallel_arc(grouped_by_tail(listing));
  if (repeats == Repeats::rotations) parallel = first_parallel_arc(listing);
  if (parallel && !place.source->options.simplify) {
    place.fail_with({{Suggestion::Action::simplify}},
                    fmt::format("parallel edges {} -- {}", names[parallel->u], names[parallel->v]));
  }
  if (parallel) place.note("parallel edges are merged");

  const bool is_twice = listed == 2 * graph.edge_count();
  if (repeats == Repeats::rotations && (parallel || !is_twice)) {
    if (const std::optional<Edge> arc = one_way_arc(listing)) {
      place.fail("vertex {} lists the neighbour {}, but not the other way round", names[arc->u],
                 names[arc->v]);
    }
  }
  if (repeats == Repeats::both_ends && !is_twice) {
    place.note(
        "not every edge is listed once from each endpoint; directions and repeats are dropped");
  }
  if (repeats == Repeats::noted && listed > graph.edge_count()) {
    place.note("dropped {}, in either direction",
               counted(listed - graph.edge_count(), "repeat of an edge", "repeats of edges"));
  }
  if (!listing.read_as.empty()) {
    Place{place.source}.note("read as {}, {}", listing.read_as,
                             size_in_words(graph.vertex_count(), graph.edge_count()));
  }
  return {std::move(graph), std::move(listing.names)};
}

WeightedGraph weighted_graph(Listing listing, const Place& place) {
  const bool has_request = place.source->weight_request.has_value();
  const std::vector<Edge> arcs = has_request ? listing.arcs : std::vector<Edge>();
  const ListedWeights listed = std::exchange(listing.weights, {});
  NamedGraph named = simple_graph(std::move(listing), place);
  Weights weights = has_request ? listed.of_graph(named, arcs, place) : Weights();
  return {std::move(named.graph), std::move(named.names), std::move(weights)};
}

std::string size_in_words(std::size_t vertices, std::size_t edges) {
  return counted(vertices, "vertex", "vertices") + ", " + counted(edges, "edge", "edges");
}

std::vector<Vertex> isolated_vertices(const Graph& graph) {
  std::vector<bool> has_edge(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) has_edge[u] = has_edge[v] = true;
  std::vector<Vertex> isolated;
  for (Vertex v = 0; v < has_edge.size(); ++v) {
    if (!has_edge[v]) isolated.push_back(v);
  }
  return isolated;
}

void note_directions(const Place& place) { place.note("the directions of edges are dropped"); }

void note_weights(const Place& place) {
  if (!place.source->weight_request) place.note("weights and other edge data are dropped");
}

}  // namespace halin::detail
