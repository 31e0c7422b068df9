// What a solution is. Nothing here knows how solutions are found.
#pragma once

#include <stdexcept>

#include <halin/detail/solving.hpp>

#include "exact_weights.hpp"

namespace halin::detail {

/// Why something is no solution. To find one in halin's own solution would be a bug.
struct Flaw : std::logic_error {
  using std::logic_error::logic_error;
};

/// The edges of a tour, the vertices of a set, or a vertex of each colour: the items whose weights
/// add up to the value. Throws Flaw.
std::vector<Item> items_of_solution(Problem problem, const Graph& graph, const Names& names,
                                    const Witness& solution);

/// The cycle through vertex 0 that these edges form, each listed once or both ways. Throws Flaw.
std::vector<Vertex> tour_along(std::span<const Edge> edges, std::size_t vertex_count,
                               const Names& names);

}  // namespace halin::detail
