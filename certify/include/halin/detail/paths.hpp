// Walks in a graph: along its vertices of degree 2, and around the faces of an embedding.
#pragma once

#include <halin/graph.hpp>

namespace halin::detail {

using Path = std::vector<Vertex>;

/// Each path whose inner vertices have degree 2 and whose two ends have not, from its lower end.
std::vector<Path> paths_between_branches(const Graph& graph);

/// Each face as the walk around it. List v of `rotations` must be the neighbours of v.
VertexLists faces_of(const VertexLists& rotations);

/// For each vertex, the lowest vertex of its component once `removed` are gone; those have their
/// own.
std::vector<Vertex> components_without(const VertexLists& neighbours,
                                       std::span<const Vertex> removed);

}  // namespace halin::detail
