// What undoing a trace yields: decompositions, a Hamiltonian cycle and a planar embedding.
// A cycle is a list of vertices that does not repeat its first.
#pragma once

#include <vector>

#include <halin/graph.hpp>
#include <halin/reduction.hpp>

namespace halin {

/// The edges of a Halin graph, split into a tree and the cycle through its leaves.
struct Decomposition {
  std::vector<Vertex> leaf_cycle;
  std::vector<Edge> tree;  ///< Each as {parent, child}, under one root that is not a leaf.
};

/// Every decomposition: at most four, and none unless the graph is Halin. O(n).
std::vector<Decomposition> decompositions(const Reduction& reduction);

/// A Hamiltonian cycle. Throws std::domain_error unless the graph is D3-reducible. O(n).
std::vector<Vertex> hamiltonian_cycle(const Reduction& reduction);

/// The planar embedding, which is unique up to mirror image: list v is the rotation of v, its
/// neighbours in cyclic order. Throws std::domain_error unless the graph is D3-reducible. O(n).
VertexLists embedding(const Reduction& reduction);

/// The faces of that embedding, each as a cycle. Where a face has u, v, w in a row, w follows u in
/// the rotation of v. Throws std::domain_error unless the graph is D3-reducible. O(n).
VertexLists faces(const Reduction& reduction);

}  // namespace halin
