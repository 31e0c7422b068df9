// Straight-line layouts for any graph, inside the unit circle, with the help of Boost.Graph.
#pragma once

#include <optional>

#include <halin/drawing.hpp>

namespace halin::detail {

/// Without crossings. Nothing if the graph is not planar.
std::optional<Drawing> planar_drawing(const Graph& graph);

/// Edges pull, and vertices push each other away.
Drawing force_drawing(const Graph& graph);

}  // namespace halin::detail
