#include <algorithm>
#include <numeric>
#include <random>
#include <stdexcept>

#include <halin/halin.hpp>

#include "bench.hpp"

namespace halin::bench {
namespace {

// A path of k inner nodes, each with one leaf, and one more leaf at either end.
std::vector<Edge> caterpillar(Vertex n) {
  const Vertex k = n / 2 - 1;
  std::vector<Edge> edges{
      {0, 2 * k}, {2 * k, k}, {k - 1, 2 * k + 1}, {2 * k - 1, 2 * k + 1}, {2 * k, 2 * k + 1}};
  for (Vertex i = 0; i < k; ++i) {
    edges.push_back({i, k + i});
    if (i > 0) edges.insert(edges.end(), {{i - 1, i}, {k + i - 1, k + i}});
  }
  std::mt19937_64 random(1);
  std::vector<Vertex> label(n);
  std::iota(label.begin(), label.end(), 0);
  std::ranges::shuffle(label, random);
  for (Edge& edge : edges) edge = {label[edge.u], label[edge.v]};
  std::ranges::shuffle(edges, random);
  return edges;
}

std::vector<Edge> member(GraphClass graph_class, Vertex n) {
  const Graph graph = random_member(graph_class, n, 1);
  return {graph.edges().begin(), graph.edges().end()};
}

// A Halin graph without an edge between hubs, if it has one. So no degree gives it away, and it
// stays planar, which spares the peers the search for an obstruction.
std::vector<Edge> near_miss(Vertex n) {
  std::vector<Edge> edges = member(GraphClass::halin, n);
  const VertexLists neighbours = adjacency(Graph(n, edges));
  edges.erase(std::ranges::max_element(edges, {}, [&](Edge edge) {
    return std::min(neighbours[edge.u].size(), neighbours[edge.v].size());
  }));
  return edges;
}

}  // namespace

std::vector<Edge> edges_of(std::string_view family, Vertex n) {
  if (family == "halin") return member(GraphClass::halin, n);
  if (family == "wheel") return member(GraphClass::wheel, n);
  if (family == "caterpillar") return caterpillar(n);
  if (family == "d3-reducible") return member(GraphClass::d3_reducible, n);
  if (family == "near-miss") return near_miss(n);
  throw std::invalid_argument("no such family");
}

}  // namespace halin::bench
