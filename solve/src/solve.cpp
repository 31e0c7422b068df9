// Every value is computed from a solution that has passed its definition, and never taken from the
// search that found it.
#include <cmath>

#include <halin/detail/names.hpp>
#include <halin/detail/numbers.hpp>

#include "definitions.hpp"
#include "optima.hpp"

namespace halin {
namespace {

using detail::BigInteger;
using detail::ExactWeights;
using detail::Problem;
using detail::Witness;

void require_d3_reducible(const Reduction& reduction) {
  if (!reduction.kernel().is_k4()) throw std::domain_error("the graph is not D3-reducible");
}

ExactWeights exact_weights(Problem problem, const Graph& graph, const Weights& weights) {
  return {weights, problem == Problem::tour ? graph.edge_count() : graph.vertex_count()};
}

Witness optimal_solution(Problem problem, const Graph& graph, const Reduction& reduction,
                         const ExactWeights& weights) {
  switch (problem) {
    case Problem::tour:
      return {.cycle = detail::tour_along(edges_of_cheapest_tour(graph, reduction, weights),
                                          graph.vertex_count(), {})};
    case Problem::independent_set:
      return {.cycle = heaviest_independent_set(graph, reduction, weights)};
    case Problem::dominating_set:
      return {.cycle = lightest_dominating_set(graph, reduction, weights)};
    case Problem::colouring: return {.bags = detail::fewest_colours(graph, reduction)};
  }
  throw std::invalid_argument("there is no such problem");
}

// Another program may have added real weights in floating point.
void require_stated_value(const Weight& stated, const Weight& value) {
  const double* const real = std::get_if<double>(&value);
  const double* const stated_real = std::get_if<double>(&stated);
  if (real && stated_real && std::abs(*stated_real - *real) <= 1e-9 * std::abs(*real)) return;
  if (detail::are_equal(stated, value)) return;
  throw detail::Flaw("it states the value " + detail::weight_text(stated) + ", but its value is " +
                     detail::weight_text(value));
}

Solution solution_of(Problem problem, const Graph& graph, const Weights& weights) {
  Witness found = detail::solve(problem, graph, reduce(graph), weights);
  return {found.value.value(), std::move(found.cycle.value())};
}

}  // namespace

Witness detail::solve(Problem problem, const Graph& graph, const Reduction& reduction,
                      const Weights& weights) {
  require_d3_reducible(reduction);
  const ExactWeights exact = exact_weights(problem, graph, weights);
  Witness found = optimal_solution(problem, graph, reduction, exact);
  found.value = exact.as_weight(exact.sum_of(items_of_solution(problem, graph, {}, found)));
  return found;
}

std::string detail::count_tours(const Graph& graph, const Reduction& reduction) {
  require_d3_reducible(reduction);
  return number_of_tours(graph, reduction).str();
}

Assessment detail::assess(Problem problem, const Graph& graph, const Names& names,
                          const Weights& weights, const Witness& solution) {
  require_names_of(graph, names);
  if (!solution.flaw.empty()) return {solution.flaw};
  if (solution.stated_answer == false) return {"it states that there is no solution"};
  const ExactWeights exact = exact_weights(problem, graph, weights);
  BigInteger sum;
  try {
    sum = exact.sum_of(items_of_solution(problem, graph, names, solution));
    if (solution.value) require_stated_value(*solution.value, exact.as_weight(sum));
  } catch (const Flaw& flaw) {
    return {flaw.what()};
  }
  const Reduction reduction = reduce(graph);
  if (!reduction.kernel().is_k4()) return {"", exact.as_weight(sum)};
  const Witness best = optimal_solution(problem, graph, reduction, exact);
  const BigInteger optimum = exact.sum_of(items_of_solution(problem, graph, names, best));
  const BigInteger gap = problem == Problem::independent_set ? optimum - sum : sum - optimum;
  if (gap < 0) throw std::logic_error("a bug in halin: this solution beats its optimum");
  return {"", exact.as_weight(sum), exact.as_weight(optimum), exact.as_weight(gap)};
}

Solution cheapest_tour(const Graph& graph, const Weights& of_edges) {
  return solution_of(Problem::tour, graph, of_edges);
}

std::string count_tours(const Graph& graph) { return detail::count_tours(graph, reduce(graph)); }

Solution maximum_independent_set(const Graph& graph, const Weights& of_vertices) {
  return solution_of(Problem::independent_set, graph, of_vertices);
}

Solution minimum_dominating_set(const Graph& graph, const Weights& of_vertices) {
  return solution_of(Problem::dominating_set, graph, of_vertices);
}

VertexLists minimum_colouring(const Graph& graph) {
  return detail::solve(Problem::colouring, graph, reduce(graph), {}).bags.value();
}

Assessment assess_tour(const Graph& graph, const std::vector<Vertex>& tour, const Weights& of_edges,
                       const Names& names) {
  return assess(Problem::tour, graph, names, of_edges, {.cycle = tour});
}

Assessment assess_independent_set(const Graph& graph, const std::vector<Vertex>& set,
                                  const Weights& of_vertices, const Names& names) {
  return assess(Problem::independent_set, graph, names, of_vertices, {.cycle = set});
}

Assessment assess_dominating_set(const Graph& graph, const std::vector<Vertex>& set,
                                 const Weights& of_vertices, const Names& names) {
  return assess(Problem::dominating_set, graph, names, of_vertices, {.cycle = set});
}

Assessment assess_colouring(const Graph& graph, const VertexLists& colours, const Names& names) {
  return assess(Problem::colouring, graph, names, {}, {.bags = colours});
}

}  // namespace halin
