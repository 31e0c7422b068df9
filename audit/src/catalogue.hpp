// Graphs that do not depend on a seed.
#pragma once

#include <halin/graph.hpp>

namespace halin::detail {

/// One of each isomorphism class, from one vertex up to at most 8. On 8 vertices there are only
/// those whose degrees and number of edges would suit a D3-reducible graph.
std::vector<Graph> small_graphs(std::size_t largest);

Graph complete_graph(Vertex n);
Graph complete_bipartite(Vertex a, Vertex b);

/// Graphs on which published programs, or the usual heuristics for treewidth, go wrong.
std::vector<Graph> misleading_graphs();

/// The graphs of the textbooks, on up to 40 vertices.
std::vector<Graph> named_graphs();

}  // namespace halin::detail
