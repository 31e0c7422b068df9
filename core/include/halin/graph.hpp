// Simple undirected graphs. A graph is only its edge array: the reducer needs no adjacency lists,
// so nobody pays for them unless they ask.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace halin {

/// The vertices of a graph on n vertices are 0..n-1.
using Vertex = std::uint32_t;

/// An undirected edge. Equality compares the ends in the order given.
struct Edge {
  Vertex u;
  Vertex v;
  friend bool operator==(const Edge&, const Edge&) = default;
};

/// An immutable graph without loops or repeated edges.
class Graph {
 public:
  /// The most vertices that a graph can have.
  static constexpr std::size_t max_vertices = 1'000'000'000;

  /// The graph with no vertex.
  Graph() = default;

  /// Keeps the edges in order, dropping each repeat of an earlier one in either direction.
  /// Throws std::invalid_argument on a loop, a vertex out of range or too many vertices. O(n + m).
  Graph(std::size_t vertex_count, const std::vector<Edge>& edges);
  Graph(std::size_t vertex_count, std::vector<Edge>&& edges);

  /// n, m, and the edges, which last as long as the graph. O(1).
  std::size_t vertex_count() const { return vertex_count_; }
  std::size_t edge_count() const { return edges_.size(); }
  std::span<const Edge> edges() const { return edges_; }

 private:
  std::size_t vertex_count_ = 0;
  std::vector<Edge> edges_;
};

/// A sequence of vertex lists in one array: rotations, faces, bags.
class VertexLists {
 public:
  /// No list.
  VertexLists() = default;

  /// Cuts `vertices` into lists; list i stops before `ends[i]`. Throws std::invalid_argument
  /// unless the ends ascend to `vertices.size()`. O(number of lists).
  VertexLists(std::vector<Vertex> vertices, std::vector<std::size_t> ends);

  /// The number of lists.
  std::size_t size() const { return ends_.size(); }

  /// List `index`, which must be below size(). O(1).
  std::span<const Vertex> operator[](std::size_t index) const {
    const std::size_t begin = index == 0 ? 0 : ends_[index - 1];
    return {vertices_.data() + begin, ends_[index] - begin};
  }

  /// Appends a copy of `list`, which must not be one of these lists. Amortised O(its length).
  void push_back(std::span<const Vertex> list) {
    vertices_.insert(vertices_.end(), list.begin(), list.end());
    ends_.push_back(vertices_.size());
  }

  friend bool operator==(const VertexLists&, const VertexLists&) = default;

 private:
  std::vector<Vertex> vertices_;
  std::vector<std::size_t> ends_;
};

/// Each vertex's neighbours, in the order of the edges. O(n + m).
VertexLists adjacency(const Graph& graph);

}  // namespace halin
