#include "audit/cases.hpp"

#include <algorithm>
#include <random>
#include <utility>

#include <halin/detail/verdicts.hpp>
#include <halin/generate.hpp>

namespace halin::cli {
namespace {

constexpr std::size_t largest_exhaustive = 12;
constexpr std::size_t largest_random = 40;

std::vector<Edge> edges_of(const Graph& graph) {
  return {graph.edges().begin(), graph.edges().end()};
}

// The graph with each vertex v renamed image[v]. Loops, and edges to a vertex past n, go.
Graph mapped(std::span<const Edge> edges, std::span<const Vertex> image, std::size_t n) {
  std::vector<Edge> kept;
  for (const auto [u, v] : edges) {
    if (image[u] != image[v] && image[u] < n && image[v] < n) kept.push_back({image[u], image[v]});
  }
  return {n, std::move(kept)};
}

void add_with_near_misses(const Graph& graph, std::mt19937_64& random, std::vector<Graph>& cases) {
  const std::size_t n = graph.vertex_count();
  const auto below = [&random](std::size_t bound) { return static_cast<Vertex>(random() % bound); };
  std::vector<Vertex> label(n);
  for (Vertex v = 0; v < n; ++v) {
    label[v] = v;
    std::swap(label[v], label[below(v + 1)]);
  }
  std::vector<Edge> dropped = edges_of(graph);
  std::vector<Edge> added = dropped;
  std::vector<Edge> swapped = dropped;
  dropped.erase(dropped.begin() + below(dropped.size()));
  added.push_back({below(n), below(n)});
  const Vertex first = below(swapped.size());
  std::swap(swapped[first].v, swapped[below(swapped.size())].v);
  for (const auto& edges : {edges_of(graph), dropped, added, swapped})
    cases.push_back(mapped(edges, label, n));
}

// Merges the `gone` vertices into `target`, or deletes them if there is no such vertex.
Graph without(const Graph& graph, std::initializer_list<Vertex> gone, Vertex target) {
  const std::size_t n = graph.vertex_count();
  std::vector<Vertex> image(n + 1, static_cast<Vertex>(n));
  Vertex next = 0;
  for (Vertex v = 0; v < n; ++v) {
    if (std::ranges::count(gone, v) == 0) image[v] = next++;
  }
  for (const Vertex v : gone) image[v] = image[target];
  return mapped(graph.edges(), image, next);
}

void sort_by_size(std::vector<Graph>& graphs) {
  std::ranges::stable_sort(graphs, {}, &Graph::vertex_count);
}

}  // namespace

std::vector<Graph> audit_cases(std::uint64_t seed) {
  std::mt19937_64 random(seed);
  std::vector<Graph> cases;
  const auto add = [&](const Graph& graph) { add_with_near_misses(graph, random, cases); };
  for (std::size_t n = 4; n <= largest_exhaustive; ++n)
    for_each_member(GraphClass::d3_reducible, n, add);
  for (std::size_t n = largest_exhaustive + 1; n <= largest_random; ++n) {
    for (const NamedClass named : classes) {
      if (has_member(named.value, n)) add(random_member(named.value, n, random()));
    }
  }
  sort_by_size(cases);
  return cases;
}

std::vector<Graph> smaller_graphs(const Graph& graph) {
  const auto n = static_cast<Vertex>(graph.vertex_count());
  const VertexLists neighbours = adjacency(graph);
  std::vector<Graph> smaller;
  for (Vertex v = 0; v < n; ++v) smaller.push_back(without(graph, {v}, n));
  for (const Edge edge : graph.edges()) {
    smaller.push_back(without(graph, {edge.v}, edge.u));
    for (const Vertex w : neighbours[edge.u]) {
      if (std::ranges::count(neighbours[edge.v], w) > 0)
        smaller.push_back(without(graph, {edge.v, w}, edge.u));
    }
    std::vector<Edge> others = edges_of(graph);
    std::erase(others, edge);
    smaller.emplace_back(n, std::move(others));
  }
  std::erase_if(smaller, [](const Graph& it) { return it.vertex_count() < 4; });
  sort_by_size(smaller);
  return smaller;
}

}  // namespace halin::cli
