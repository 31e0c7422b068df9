// The three witnesses that the checker knows. Here they are only brought into its form.
#include <algorithm>

#include "judges/judges.hpp"

namespace halin::detail {
namespace {

using checker::Dart;
using checker::none;
using checker::require;

// The one cycle that the chosen edges form. `what` says what they are.
std::vector<Vertex> require_one_cycle(const checker::Graph& graph, const std::vector<bool>& chosen,
                                      std::string_view what) {
  std::vector<Vertex> degree(graph.vertex_count);
  std::vector<Dart> both(graph.vertex_count);  // The XOR of a vertex's two darts.
  Dart start = none;
  for (Dart dart = 0; dart < graph.tail.size(); ++dart) {
    if (!chosen[dart / 2]) continue;
    ++degree[graph.tail[dart]];
    both[graph.tail[dart]] ^= dart;
    start = std::min(start, dart);
  }
  require(start != none, what, " do not form a cycle: there are none");
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    require(degree[v] == 0 || degree[v] == 2, what, " do not form a cycle: vertex ", graph.show(v),
            " has ", degree[v], " of them");
  }
  std::vector<Vertex> cycle;
  for (Dart dart = start; cycle.empty() || dart != start;
       dart = both[graph.head(dart)] ^ checker::twin(dart)) {
    cycle.push_back(graph.tail[dart]);
    degree[cycle.back()] = 0;
  }
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    require(degree[v] == 0, what, " form several cycles: the cycle through vertex ",
            graph.show(cycle[0]), " misses vertex ", graph.show(v));
  }
  return cycle;
}

std::vector<Vertex> without_repeated_start(std::vector<Vertex> cycle) {
  if (cycle.size() > 1 && cycle.front() == cycle.back()) cycle.pop_back();
  return cycle;
}

std::vector<bool> as_set(const checker::Graph& graph, std::span<const Vertex> vertices) {
  std::vector<bool> set(graph.vertex_count);
  for (const Vertex v : vertices) {
    require(!set[v], "vertex ", graph.show(v), " is listed twice");
    set[v] = true;
  }
  return set;
}

std::vector<bool> edges_within(const checker::Graph& graph, const std::vector<bool>& set) {
  std::vector<bool> within(graph.edge_count());
  for (std::size_t e = 0; e < within.size(); ++e)
    within[e] = set[graph.tail[2 * e]] && set[graph.tail[2 * e + 1]];
  return within;
}

std::vector<Vertex> leaf_cycle_of(const checker::Graph& graph, const Witness& witness) {
  if (witness.cycle) return without_repeated_start(*witness.cycle);
  if (witness.leaves) {
    return require_one_cycle(graph, edges_within(graph, as_set(graph, *witness.leaves)),
                             "the edges between the leaves");
  }
  require(witness.edges.has_value(), "it has no leaf cycle, leaves or tree");
  std::vector<bool> others = require_edges(graph, *witness.edges);
  others.flip();
  return require_one_cycle(graph, others, "the edges outside the tree");
}

}  // namespace

std::vector<bool> require_edges(const checker::Graph& graph, const std::vector<Edge>& edges) {
  const VertexLists heads = arcs_by_tail(graph.vertex_count, edges);
  std::vector<bool> chosen(graph.edge_count());
  std::vector<Dart> dart_to(graph.vertex_count, none);
  for (Vertex u = 0; u < graph.vertex_count; ++u) {
    for (const Dart dart : graph.darts[u]) dart_to[graph.head(dart)] = dart;
    for (const Vertex v : heads[u]) {
      require(dart_to[v] != none && graph.tail[dart_to[v]] == u, graph.show(u, v),
              " is not an edge");
      chosen[dart_to[v] / 2] = true;
    }
  }
  return chosen;
}

std::string judge_decomposition(const checker::Graph& graph, const Witness& witness) {
  const std::vector<Vertex> cycle = leaf_cycle_of(graph, witness);
  checker::require_leaf_cycle(graph, cycle);
  // If it says more, that must be the same decomposition. No tree edge joins two leaves.
  const std::vector<bool> is_leaf = as_set(graph, cycle);
  const std::vector<bool> listed = witness.leaves ? as_set(graph, *witness.leaves) : is_leaf;
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    require(
        listed[v] == is_leaf[v], "vertex ", graph.show(v), " is ",
        listed[v] ? "a leaf that is not on the cycle" : "on the cycle, and not among the leaves");
  }
  if (witness.edges) {
    std::vector<bool> in_tree = require_edges(graph, *witness.edges);
    if (witness.are_edges_of_cycle) in_tree.flip();
    const std::vector<bool> on_cycle = edges_within(graph, is_leaf);
    for (std::size_t e = 0; e < in_tree.size(); ++e) {
      require(in_tree[e] != on_cycle[e], graph.show(graph.tail[2 * e], graph.tail[2 * e + 1]),
              " is in ", in_tree[e] ? "both the tree and" : "neither the tree nor", " the cycle");
    }
  }
  return checker::message("halin=yes leaves=", cycle.size());
}

std::string judge_hamiltonian_cycle(const checker::Graph& graph, const Witness& witness) {
  require(!witness.leaves && witness.cycle.has_value() != witness.edges.has_value(),
          "it is not a list of vertices, or of edges");
  checker::require_hamiltonian_cycle(
      graph, witness.cycle
                 ? without_repeated_start(*witness.cycle)
                 : require_one_cycle(graph, require_edges(graph, *witness.edges), "the edges"));
  return checker::message("length=", graph.vertex_count);
}

checker::Lists require_embedding(const checker::Graph& graph, const Witness& witness) {
  const VertexLists heads = arcs_by_tail(graph.vertex_count, witness.edges.value());
  checker::Lists rotations;
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    rotations.items.insert(rotations.items.end(), heads[v].begin(), heads[v].end());
    rotations.end_list();
  }
  return checker::require_planar_embedding(graph, rotations);
}

std::string judge_embedding(const checker::Graph& graph, const Witness& witness) {
  require_embedding(graph, witness);
  return "planar=yes";
}

}  // namespace halin::detail
