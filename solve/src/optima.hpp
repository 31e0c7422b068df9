// Finding optimal solutions, which are not yet checked. The graph must be D3-reducible.
#pragma once

#include <halin/reduction.hpp>

#include "exact_weights.hpp"

namespace halin::detail {

std::vector<Edge> edges_of_cheapest_tour(const Graph& graph, const Reduction& reduction,
                                         const ExactWeights& weights);

BigInteger number_of_tours(const Graph& graph, const Reduction& reduction);

std::vector<Vertex> heaviest_independent_set(const Graph& graph, const Reduction& reduction,
                                             const ExactWeights& weights);

std::vector<Vertex> lightest_dominating_set(const Graph& graph, const Reduction& reduction,
                                            const ExactWeights& weights);

VertexLists fewest_colours(const Graph& graph, const Reduction& reduction);

}  // namespace halin::detail
