// Making one graph out of others.
#pragma once

#include <random>

#include <halin/graph.hpp>
#include <halin/proptests/detail/general_builders.hpp>

namespace halin::detail {

namespace builders = proptests::detail;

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

/// What one of the builders of the property tests makes of that many random choices.
Graph built(builders::Neighbours (*build)(std::uint32_t, const builders::Choices&),
            std::size_t choice_count, Dice& dice);

/// With triangles in place of that many vertices. Some vertex must have degree 3.
Graph with_triangles(const Graph& graph, std::size_t count, Dice& dice);

/// What contractions and deletions make of a graph, the smallest first. A large one gives a sample.
std::vector<Graph> smaller_graphs(const Graph& graph);

}  // namespace halin::detail
