// What the paper proves about every D3-reducible graph, each with its witness. All three functions
// throw std::domain_error unless the graph is D3-reducible.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <halin/graph.hpp>
#include <halin/reduction.hpp>

namespace halin {

/// Bags of vertices, and a tree on the numbers of the bags.
struct TreeDecomposition {
  VertexLists bags;
  std::vector<Edge> tree;
  std::size_t width = 0;  ///< One less than the size of the largest bag.
};

/// One of width 3 for a Halin graph, and at most 4 otherwise, with O(n) bags. O(n).
TreeDecomposition tree_decomposition(const Reduction& reduction);

/// Two wheels, by number, and the three vertices that they share.
struct Gluing {
  std::array<std::size_t, 2> wheels;
  std::array<Vertex, 3> triangle;
};

/// The dual graph, as wheels glued on triangles.
struct Dual {
  Graph graph;                  ///< Its vertex i is face i of faces().
  VertexLists wheels;           ///< Each is its hub, and then its rim in order.
  std::vector<Gluing> gluings;  ///< They join the wheels in a tree, and use no triangle twice.
};

/// The dual of the embedding. O(n).
Dual dual(const Reduction& reduction);

/// Without `edge`, every path between its ends meets one of the two `vertices`.
struct Separator {
  Edge edge;
  std::array<Vertex, 2> vertices;
};

/// One for each edge, which shows that no edge can go if the graph is to stay 3-connected. O(n).
std::vector<Separator> separators(const Reduction& reduction);

}  // namespace halin
