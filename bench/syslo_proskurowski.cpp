// Sysło and Proskurowski's test, as fast as it can fairly be made. Their test of 3-connectivity is
// left out: a plane graph with no degree below 3, in which a face is a leaf cycle, has that anyway.
#include <algorithm>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/pending/disjoint_sets.hpp>

#include "bench.hpp"

namespace halin::bench {
namespace {

using BoostGraph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_index_t, std::size_t>>;

// The face has m - n + 1 edges, so the others are a spanning tree if they hold no cycle.
bool is_leaf_cycle(const BoostGraph& graph, const std::vector<Edge>& edges,
                   const std::vector<std::size_t>& face) {
  std::vector<bool> is_on_face(edges.size());
  for (const std::size_t e : face) {
    if (is_on_face[e] || out_degree(edges[e].u, graph) + out_degree(edges[e].v, graph) != 6)
      return false;
    is_on_face[e] = true;
  }
  boost::disjoint_sets_with_storage<> parts(num_vertices(graph));
  for (std::size_t e = 0; e < edges.size(); ++e) {
    if (is_on_face[e]) continue;
    if (parts.find_set(edges[e].u) == parts.find_set(edges[e].v)) return false;
    parts.union_set(edges[e].u, edges[e].v);
  }
  return true;
}

}  // namespace

bool is_halin_by_boost(Vertex n, const std::vector<Edge>& edges) {
  BoostGraph graph(n);
  for (std::size_t e = 0; e < edges.size(); ++e) add_edge(edges[e].u, edges[e].v, e, graph);
  std::vector<std::vector<BoostGraph::edge_descriptor>> rotations(n);
  if (!boost::boyer_myrvold_planarity_test(
          boost::boyer_myrvold_params::graph = graph,
          boost::boyer_myrvold_params::embedding = rotations.data())) {
    return false;
  }

  // Edge e is the darts 2e and 2e + 1. Boost's own face traversal keeps a map for each edge.
  const std::size_t walked = 2 * edges.size();
  std::vector<std::size_t> next(walked);
  for (Vertex v = 0; v < n; ++v) {
    if (rotations[v].size() < 3) return false;
    const auto dart = [&](BoostGraph::edge_descriptor edge) {
      const std::size_t e = get(boost::edge_index, graph, edge);
      return 2 * e + (edges[e].u == v ? 0 : 1);
    };
    std::size_t last = dart(rotations[v].back());
    for (const auto edge : rotations[v]) {
      next[last ^ 1U] = dart(edge);
      last = next[last ^ 1U];
    }
  }
  std::vector<std::size_t> face;
  for (std::size_t start = 0; start < next.size(); ++start) {
    face.clear();
    for (std::size_t dart = start; next[dart] != walked; dart = std::exchange(next[dart], walked))
      face.push_back(dart / 2);
    if (face.size() + n == edges.size() + 1 && is_leaf_cycle(graph, edges, face)) return true;
  }
  return false;
}

}  // namespace halin::bench
