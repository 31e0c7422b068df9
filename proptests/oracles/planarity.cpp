// The oracles that rest on Boost.Graph.
#include <algorithm>
#include <iterator>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/isomorphism.hpp>

#include "oracles.hpp"

namespace halin::oracle {
namespace {

using BoostGraph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_index_t, std::size_t>>;

BoostGraph for_boost(const Sets& graph) {
  std::map<std::size_t, std::size_t> number;
  for (const auto& vertex : graph) number.emplace(vertex.first, number.size());
  BoostGraph copy(graph.size());
  for (const auto& [u, neighbours] : graph) {
    for (const std::size_t v : neighbours) {
      if (u < v) add_edge(number[u], number[v], num_edges(copy), copy);
    }
  }
  return copy;
}

}  // namespace

std::optional<Rotations> embedding(const TestGraph& graph) {
  const BoostGraph copy = for_boost(Sets(graph));
  std::vector<std::vector<BoostGraph::edge_descriptor>> edges_around(graph.vertex_count);
  if (!boost::boyer_myrvold_planarity_test(
          boost::boyer_myrvold_params::graph = copy,
          boost::boyer_myrvold_params::embedding = edges_around.data())) {
    return std::nullopt;
  }
  Rotations rotations(graph.vertex_count);
  for (std::size_t v = 0; v < rotations.size(); ++v) {
    for (const auto edge : edges_around[v])
      rotations[v].push_back(source(edge, copy) + target(edge, copy) - v);
  }
  return rotations;
}

// Whichever vertex goes, the rest is connected and has no cut vertex.
bool is_3_connected(const Sets& graph) {
  return graph.size() >= 4 && std::ranges::all_of(graph, [&](const auto& vertex) {
           Sets rest = graph;
           rest.remove_vertex(vertex.first);
           Vertices cuts;
           boost::articulation_points(for_boost(rest), std::back_inserter(cuts));
           return rest.is_connected() && cuts.empty();
         });
}

std::set<VertexSet> leaf_sets_by_syslo_proskurowski(const TestGraph& graph) {
  const Sets sets(graph);
  std::set<VertexSet> found;
  for (const Vertices& face : faces(embedding(graph).value_or(Rotations{}))) {
    const bool has_length = face.size() + graph.vertex_count == graph.edges.size() + 1;
    if (has_length && is_leaf_cycle(sets, face)) found.emplace(face.begin(), face.end());
  }
  return found.empty() || is_3_connected(sets) ? found : std::set<VertexSet>{};
}

bool is_halin_by_fomin_thilikos(const TestGraph& graph) {
  const Sets sets(graph);
  return std::ranges::any_of(
      faces(embedding(graph).value_or(Rotations{})), [&](const Vertices& face) {
        return 2 * face.size() > graph.vertex_count && is_leaf_cycle(sets, face);
      });
}

TestGraph dual(const std::vector<Vertices>& faces) {
  TestGraph graph{faces.size(), {}};
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> first_face;
  for (std::size_t f = 0; f < faces.size(); ++f) {
    for (std::size_t i = 0; i < faces[f].size(); ++i) {
      const auto [side, is_first] =
          first_face.emplace(std::minmax(faces[f][i], faces[f][(i + 1) % faces[f].size()]), f);
      if (!is_first) graph.edges.emplace_back(side->second, f);
    }
  }
  return graph;
}

bool is_dual_3_tree(const TestGraph& graph) {
  const std::optional<Rotations> rotations = embedding(graph);
  if (!rotations || !Sets(graph).is_connected()) return false;
  const TestGraph multigraph = dual(faces(*rotations));
  const bool has_loop =
      std::ranges::any_of(multigraph.edges, [](auto edge) { return edge.first == edge.second; });
  const Sets simple(multigraph);
  return !has_loop && simple.edge_count() == multigraph.edges.size() && is_3_tree(simple);
}

bool are_isomorphic(const Sets& first, const Sets& second) {
  return boost::isomorphism(for_boost(first), for_boost(second));
}

}  // namespace halin::oracle
