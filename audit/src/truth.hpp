// The right answers, for graphs outside halin's own classes too. Each witness that is found here is
// verified by its definition before it is believed.
#pragma once

#include <optional>
#include <string>

#include <halin/certify.hpp>

namespace halin::detail {

struct Planarity {
  std::optional<VertexLists> embedding;
  std::vector<Edge> kuratowski = {};  ///< If there is no embedding.
};

Planarity planarity_of(const Graph& graph);

struct Hamiltonicity {
  std::vector<Vertex> cycle;  ///< Empty if there is none.
};

/// Nothing, if the graph is too hard.
std::optional<Hamiltonicity> hamiltonicity_of(const Graph& graph);

/// Whether backtracking without any pruning can try all paths from vertex 0 in a moment.
bool has_few_paths(const Graph& graph);

/// A small set whose removal leaves more components than it has vertices, and at least two.
std::optional<std::vector<Vertex>> scattering_set(const Graph& graph);

/// One of the least width; or nothing, if the graph is too hard.
std::optional<TreeDecomposition> least_tree_decomposition(const Graph& graph);

/// Throws std::logic_error unless halin's own witness is verified.
void require_own_witness(const Judgement& judgement);

}  // namespace halin::detail
