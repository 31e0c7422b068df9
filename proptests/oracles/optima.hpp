// Hard problems by trying everything, on graphs with at most 31 vertices.
#pragma once

#include <cstdint>

#include <halin/proptests/test_graph.hpp>

namespace halin::oracle {

using proptests::TestGraph;

/// One for each Hamiltonian cycle. `weights` are those of the edges, in their order.
std::vector<std::int64_t> costs_of_all_tours(const TestGraph& graph,
                                             const std::vector<std::int64_t>& weights);

// Bit v of `set` says whether it has vertex v.
bool is_independent(const TestGraph& graph, std::uint32_t set);
bool is_dominating(const TestGraph& graph, std::uint32_t set);

/// The greatest weight of the one kind of set, and the least of the other.
struct BestSets {
  std::int64_t independent, dominating;
};
BestSets best_sets(const TestGraph& graph, const std::vector<std::int64_t>& weights);

std::size_t chromatic_number(const TestGraph& graph);

}  // namespace halin::oracle
