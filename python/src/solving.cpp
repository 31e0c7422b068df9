// Exact solutions, and the assessment of other solvers' solutions.
#include <halin/detail/solving.hpp>

#include "bindings.hpp"

namespace halin::python {
namespace {

using detail::Problem;

// A tour or a set is the only list.
std::pair<Weight, Lists> solution_of(Problem problem, const Graph& graph, const Weights& weights) {
  const detail::Witness found = solve(problem, graph, reduce(graph), weights);
  return {found.value.value(), found.bags ? lists_of(*found.bags) : Lists{found.cycle.value()}};
}

auto assessment_of(Problem problem, const Graph& graph, const Words& names, const Weights& weights,
                   detail::Witness solution, std::optional<Weight> stated_value) {
  solution.value = stated_value;
  const auto [flaw, value, optimum, gap] = assess(problem, graph, Names(names), weights, solution);
  return std::tuple(flaw, value, optimum, gap);
}

}  // namespace

void bind_solving(nb::module_& module) {
  nb::enum_<Problem>(module, "Problem")
      .value("tour", Problem::tour)
      .value("independent_set", Problem::independent_set)
      .value("dominating_set", Problem::dominating_set)
      .value("colouring", Problem::colouring);
  module.def("solve", solution_of, WithoutGil())
      .def(
          "count_tours", [](const Graph& graph) { return count_tours(graph); }, WithoutGil())
      .def("assess", assessment_of, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(),
           nb::arg().none(), WithoutGil());
}

}  // namespace halin::python
