// Making one graph out of others.
#pragma once

#include <random>

#include <halin/graph.hpp>

namespace halin::cli {

using Edges = std::vector<Edge>;

/// The same numbers on every platform.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}
  Vertex below(std::size_t bound) { return static_cast<Vertex>(engine_() % bound); }
  std::uint64_t seed() { return engine_(); }

 private:
  std::mt19937_64 engine_;
};

inline Edges edges_of(const Graph& graph) { return {graph.edges().begin(), graph.edges().end()}; }

/// With each vertex v renamed image[v]. Loops, and edges to a vertex past n, go.
Graph mapped(std::span<const Edge> edges, std::span<const Vertex> image, std::size_t n);

/// On the vertices that the edges name, without their loops.
Graph graph_with(const Edges& edges);

Graph shuffled(const Graph& graph, Dice& dice);

/// The last `shared` vertices of the first are the first of the second.
Graph glued(const Graph& first, const Graph& second, std::size_t shared);

void add_cycle(Edges& edges, std::span<const Vertex> cycle);

/// With a triangle in place of a vertex of degree 3, if v is one.
Graph with_triangle_at(const Graph& graph, Vertex v);

/// What contractions and deletions make of a graph, the smallest first. A large one gives a sample.
std::vector<Graph> smaller_graphs(const Graph& graph);

}  // namespace halin::cli
