#include "surgery.hpp"

#include <algorithm>
#include <numeric>

namespace halin::detail {
namespace {

// Merges the `gone` vertices into `target`, or deletes them if there is no such vertex.
Graph without(const Graph& graph, const std::vector<Vertex>& gone, Vertex target) {
  const std::size_t n = graph.vertex_count();
  std::vector<Vertex> image(n + 1, static_cast<Vertex>(n));
  Vertex next = 0;
  for (Vertex v = 0; v < n; ++v) {
    if (std::ranges::count(gone, v) == 0) image[v] = next++;
  }
  for (const Vertex v : gone) image[v] = image[target];
  return mapped(graph.edges(), image, next);
}

builders::Choices random_choices(std::size_t count, Dice& dice) {
  builders::Choices choices(count);
  for (std::uint32_t& choice : choices) choice = dice.below(1U << 24U);
  return choices;
}

Graph shuffled_graph_of(const builders::Neighbours& neighbours, Dice& dice) {
  Edges edges;
  for (Vertex v = 0; v < neighbours.size(); ++v) {
    for (const std::size_t u : neighbours[v]) edges.push_back({v, static_cast<Vertex>(u)});
  }
  return shuffled(Graph(neighbours.size(), std::move(edges)), dice);
}

// The last vertices go, or are merged into the one before them, which shortens a path or a cycle.
void add_shortened(const Graph& graph, Vertex least, std::vector<Graph>& smaller) {
  const auto n = static_cast<Vertex>(graph.vertex_count());
  for (Vertex count = n / 2; count >= least; count /= 2) {
    std::vector<Vertex> last(count);
    std::iota(last.begin(), last.end(), n - count);
    smaller.push_back(without(graph, last, n));
    smaller.push_back(without(graph, last, n - count - 1));
  }
}

}  // namespace

Graph mapped(std::span<const Edge> edges, std::span<const Vertex> image, std::size_t n) {
  std::vector<Edge> kept;
  for (const auto [u, v] : edges) {
    if (image[u] != image[v] && image[u] < n && image[v] < n) kept.push_back({image[u], image[v]});
  }
  return {n, std::move(kept)};
}

Graph graph_with(const Edges& edges) {
  std::vector<Vertex> same;
  for (const auto [u, v] : edges)
    same.resize(std::max<std::size_t>(same.size(), std::max(u, v) + 1));
  std::iota(same.begin(), same.end(), Vertex{0});
  return mapped(edges, same, same.size());
}

Graph shuffled(const Graph& graph, Dice& dice) {
  std::vector<Vertex> label(graph.vertex_count());
  for (Vertex v = 0; v < label.size(); ++v) {
    label[v] = v;
    std::swap(label[v], label[dice.below(v + 1)]);
  }
  return mapped(graph.edges(), label, label.size());
}

Graph glued(const Graph& first, const Graph& second, std::size_t shared) {
  const auto shift = static_cast<Vertex>(first.vertex_count() - shared);
  Edges edges = edges_of(first);
  for (const auto [u, v] : second.edges()) edges.push_back({u + shift, v + shift});
  return {shift + second.vertex_count(), std::move(edges)};
}

void add_cycle(Edges& edges, std::span<const Vertex> cycle) {
  for (std::size_t i = 0; i < cycle.size(); ++i)
    edges.push_back({cycle[i], cycle[(i + 1) % cycle.size()]});
}

Graph built(builders::Neighbours (*build)(std::uint32_t, const builders::Choices&),
            std::size_t choice_count, Dice& dice) {
  const std::uint32_t variant = dice.below(1U << 24U);
  return shuffled_graph_of(build(variant, random_choices(choice_count, dice)), dice);
}

Graph with_triangles(const Graph& graph, std::size_t count, Dice& dice) {
  builders::Neighbours neighbours(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) builders::join(neighbours, u, v);
  return shuffled_graph_of(builders::grown(neighbours, random_choices(count, dice), false), dice);
}

std::vector<Graph> smaller_graphs(const Graph& graph) {
  constexpr std::size_t most_places = 24;
  const auto n = static_cast<Vertex>(graph.vertex_count());
  const std::span<const Edge> edges = graph.edges();
  const VertexLists neighbours = adjacency(graph);
  std::vector<Graph> smaller;
  if (n > 300) {  // Each attempt is slow, so it takes only large steps.
    add_shortened(graph, n / 32, smaller);
    return smaller;
  }
  add_shortened(graph, 2, smaller);
  for (std::size_t count = edges.size(); count > 1; count /= 2)
    smaller.emplace_back(n, Edges(edges.begin(), edges.end() - static_cast<std::ptrdiff_t>(count)));
  for (Vertex v = 0; v < n; v += 1 + n / Vertex{most_places})
    smaller.push_back(without(graph, {v}, n));
  for (std::size_t e = 0; e < edges.size(); e += 1 + edges.size() / (2 * most_places)) {
    const auto [u, v] = edges[e];
    smaller.push_back(without(graph, {v}, u));
    for (const Vertex w : neighbours[u]) {
      if (std::ranges::count(neighbours[v], w) > 0 && neighbours[w].size() == 3)
        smaller.push_back(without(graph, {v, w}, u));
    }
    Edges others = edges_of(graph);
    std::erase(others, edges[e]);
    smaller.emplace_back(n, std::move(others));
  }
  std::erase_if(smaller, [](const Graph& it) { return it.vertex_count() == 0; });
  std::ranges::stable_sort(
      smaller, {}, [](const Graph& it) { return std::pair(it.vertex_count(), it.edge_count()); });
  return smaller;
}

}  // namespace halin::detail
