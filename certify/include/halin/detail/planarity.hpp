// Planarity of any graph, by Boost's Boyer-Myrvold test. Not a public interface.
#pragma once

#include <optional>

#include <halin/graph.hpp>

namespace halin::detail {

/// Each vertex's neighbours in cyclic order, if the graph is planar.
std::optional<VertexLists> planar_embedding(const Graph& graph);

/// The edges of a subdivision of K5 or K3,3, in a graph that is not planar.
std::vector<Edge> kuratowski_subgraph(const Graph& graph);

}  // namespace halin::detail
