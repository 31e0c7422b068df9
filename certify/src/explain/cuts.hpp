// Cuts of up to two vertices, in a graph that has no degree below 3.
#pragma once

#include <optional>

#include <halin/graph.hpp>

namespace halin::detail {

/// None, if the graph is disconnected; or one that cuts it.
std::optional<std::vector<Vertex>> cut_of_at_most_one(const Graph& graph);

/// For a plane graph that has no smaller cut.
std::optional<std::vector<Vertex>> cut_of_two(const VertexLists& rotations);

}  // namespace halin::detail
