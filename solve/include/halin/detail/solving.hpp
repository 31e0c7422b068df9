// The problems that have a solution, by a value that front ends can pass on. Not a public
// interface.
#pragma once

#include <halin/detail/witness.hpp>
#include <halin/reduction.hpp>
#include <halin/solve.hpp>

namespace halin::detail {

enum class Problem { tour, independent_set, dominating_set, colouring };

/// `reduction` is that of `graph`. A colouring is in the `bags` of the result, and any other
/// solution in its `cycle`. Its `value` is set.
Witness solve(Problem problem, const Graph& graph, const Reduction& reduction,
              const Weights& weights);

std::string count_tours(const Graph& graph, const Reduction& reduction);

/// `solution` has that form too, in the graph's vertices; but a tour may be given by its `edges`.
Assessment assess(Problem problem, const Graph& graph, const Names& names, const Weights& weights,
                  const Witness& solution);

}  // namespace halin::detail
