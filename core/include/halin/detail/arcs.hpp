// Edges whose direction and order matter, as in a file or a rotation. Not a public interface.
#pragma once

#include <optional>
#include <span>

#include <halin/graph.hpp>

namespace halin::detail {

/// For each vertex, the heads of the arcs that leave it, in order.
VertexLists arcs_by_tail(std::size_t vertex_count, std::span<const Edge> arcs);

/// An arc whose reverse is not listed, if there is one.
std::optional<Edge> one_way_arc(std::size_t vertex_count, std::span<const Edge> arcs);

}  // namespace halin::detail
