// The graphs that an audit asks about.
#pragma once

#include <cstdint>
#include <vector>

#include <halin/graph.hpp>

#include "inner_parts.hpp"

namespace halin::cli {

/// Every D3-reducible graph on up to 12 vertices, random members of each class on up to 40, and
/// near misses of all those; the smallest first.
std::vector<Graph> audit_cases(std::uint64_t seed);

/// What one contraction or deletion makes of a graph, down to 4 vertices; the smallest first.
std::vector<Graph> smaller_graphs(const Graph& graph);

}  // namespace halin::cli
