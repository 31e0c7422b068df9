// The optima against brute force, which knows nothing of the structure of these graphs.
#include <cmath>
#include <random>

#include <halin/solve.hpp>

#include "oracles/optima.hpp"
#include "properties.hpp"

namespace halin::proptests {
namespace {

using Integers = std::vector<std::int64_t>;

Integers random_integers(std::size_t count, std::minstd_rand& random) {
  Integers all(count);
  const std::int64_t least = random() % 2 == 0 ? 0 : -15;
  for (std::int64_t& it : all) it = least + static_cast<std::int64_t>(random() % 40);
  return all;
}

// Tenths are not exact in binary. With one weight that is far smaller than the others added, they
// also need more than 64 bits.
Weights tenths_of(const Integers& integers) {
  Weights tenths;
  for (const std::int64_t it : integers)
    tenths.emplace_back(it == 0 ? 1e-40 : static_cast<double>(it) / 10);
  return tenths;
}

bool is_a_tenth_of(const Weight& value, std::int64_t integer) {
  const double real = std::get<double>(value);
  return integer == 0 ? real < 1e-30 && real >= 0 : real == static_cast<double>(integer) / 10;
}

bool has_its_optima(const Graph& graph, std::uint32_t seed) {
  std::minstd_rand random(seed);
  const TestGraph plain = from_core(graph);
  const Integers of_edges = random_integers(graph.edge_count(), random);
  const Integers of_vertices = random_integers(graph.vertex_count(), random);
  const Integers ones(graph.vertex_count(), 1);
  const Integers tours = oracle::costs_of_all_tours(plain, of_edges);
  const auto solves = [&](auto solve, const Integers& weights, std::int64_t best) {
    return solve(graph, {weights.begin(), weights.end()}).value == Weight(best) &&
           is_a_tenth_of(solve(graph, tenths_of(weights)).value, best);
  };
  const oracle::BestSets weighted = oracle::best_sets(plain, of_vertices);
  const oracle::BestSets counted = oracle::best_sets(plain, ones);
  return count_tours(graph) == std::to_string(tours.size()) &&
         solves(cheapest_tour, of_edges, std::ranges::min(tours)) &&
         solves(maximum_independent_set, of_vertices, weighted.independent) &&
         solves(minimum_dominating_set, of_vertices, weighted.dominating) &&
         maximum_independent_set(graph).value == Weight(counted.independent) &&
         minimum_dominating_set(graph).value == Weight(counted.dominating) &&
         minimum_colouring(graph).size() == oracle::chromatic_number(plain);
}

void expect_optima_of_all_members(std::size_t least, std::size_t most, std::uint32_t expected) {
  std::uint32_t count = 0;
  for (std::size_t n = least; n <= most; ++n) {
    for_each_member(GraphClass::d3_reducible, n, [&](const Graph& graph) {
      EXPECT_TRUE(has_its_optima(graph, ++count)) << from_core(graph);
    });
  }
  EXPECT_EQ(count, expected);
}

TEST(Optima, AreThoseOfBruteForceUpTo11Vertices) { expect_optima_of_all_members(4, 11, 91); }

TEST(LargeOptima, AreThoseOfBruteForceUpTo14Vertices) {
  expect_optima_of_all_members(12, 14, 1871);
}

RC_GTEST_PROP(Optima, DoNotDependOnTheNumbering, (std::uint32_t seed)) {
  const TestGraph graph = *small(members());
  RC_PRE(graph.vertex_count <= 16U);
  RC_ASSERT(has_its_optima(to_core(graph), seed));
}

RC_GTEST_PROP(Optima, OfToursOnLargerGraphsAreThoseOfBruteForce, (std::uint32_t seed)) {
  const Graph graph = random_member(GraphClass::d3_reducible, 15 + below(16), seed);
  std::minstd_rand random(seed);
  const Integers weights = random_integers(graph.edge_count(), random);
  const Integers tours = oracle::costs_of_all_tours(from_core(graph), weights);
  RC_ASSERT(count_tours(graph) == std::to_string(tours.size()));
  RC_ASSERT(cheapest_tour(graph, {weights.begin(), weights.end()}).value ==
            Weight(std::ranges::min(tours)));
}

RC_GTEST_PROP(Assessments, OfSetsFollowTheDefinitions, ()) {
  const TestGraph plain = *small(graphs());
  RC_PRE(plain.vertex_count <= 14U);
  const Graph graph = to_core(plain);
  const auto bits = static_cast<std::uint32_t>(below(std::size_t{1} << plain.vertex_count));
  std::vector<Vertex> set;
  for (Vertex v = 0; v < plain.vertex_count; ++v) {
    if ((bits >> v & 1U) != 0) set.push_back(v);
  }
  const Assessment independent = assess_independent_set(graph, set);
  const Assessment dominating = assess_dominating_set(graph, set);
  RC_ASSERT(independent.flaw.empty() == oracle::is_independent(plain, bits));
  RC_ASSERT(dominating.flaw.empty() == oracle::is_dominating(plain, bits));
  if (!dominating.flaw.empty()) return;
  RC_ASSERT(dominating.value == Weight(std::ssize(set)));
  RC_ASSERT(dominating.gap.has_value() == oracle::answers(plain)[1]);
  const std::int64_t best = oracle::best_sets(plain, Integers(plain.vertex_count, 1)).dominating;
  RC_ASSERT(!dominating.gap || dominating.gap == Weight(std::ssize(set) - best));
}

TEST(Optima, RefuseWhatTheyCannotDo) {
  const Graph k4 = random_member(GraphClass::wheel, 4, 1);
  EXPECT_THROW(cheapest_tour(Graph(3, {{0, 1}, {1, 2}, {0, 2}})), std::domain_error);
  EXPECT_THROW(count_tours(Graph()), std::domain_error);
  EXPECT_THROW(cheapest_tour(k4, {1, 2}), std::invalid_argument);
  EXPECT_THROW(minimum_dominating_set(k4, {1, 2, 3, std::nan("")}), std::invalid_argument);
  EXPECT_THROW(cheapest_tour(k4, Weights(6, std::int64_t{1} << 61U)), std::overflow_error);
  EXPECT_THROW(cheapest_tour(k4, Weights(6, 1e308)), std::overflow_error);
  EXPECT_EQ(cheapest_tour(k4, Weights(6, -(std::int64_t{1} << 61U))).value,
            Weight(std::numeric_limits<std::int64_t>::min()));
  EXPECT_EQ(assess_tour(k4, {0, 1, 2, 7}).flaw, "no vertex has number 7");
}

// A wheel with k spokes has k tours, and needs four colours if k is odd.
TEST(LargeOptima, OfWheelsAreKnown) {
  for (const std::int64_t spokes : {99'999, 100'000}) {
    const Graph wheel = random_member(GraphClass::wheel, static_cast<std::size_t>(spokes + 1), 1);
    EXPECT_EQ(count_tours(wheel), std::to_string(spokes));
    EXPECT_EQ(maximum_independent_set(wheel).value, Weight(spokes / 2));
    EXPECT_EQ(minimum_dominating_set(wheel).value, Weight(1));
    EXPECT_EQ(std::ssize(minimum_colouring(wheel)), 3 + spokes % 2);
  }
  EXPECT_EQ(count_tours(random_member(GraphClass::dual_3_tree, 100'000, 1)), "3");
}

}  // namespace
}  // namespace halin::proptests
