#include <algorithm>
#include <stdexcept>

#include <gtest/gtest.h>

#include "named_graphs.hpp"

namespace halin {
namespace {

void expect_answers(const Graph& graph, const Verdict& verdict, std::size_t decomposition_count) {
  const Reduction reduction = reduce(graph);
  EXPECT_EQ(classify(reduction), verdict);
  EXPECT_EQ(
      (Verdict{is_halin(graph), is_d3_reducible(graph), is_wheel(graph), is_dual_3_tree(graph)}),
      verdict);
  EXPECT_EQ(decompositions(reduction).size(), decomposition_count);
}

TEST(Recognize, K4) { expect_answers(named::k4(), {true, true, true, true}, 4); }

TEST(Recognize, Prism) { expect_answers(named::prism(), {true, true, false, true}, 3); }

TEST(Recognize, Wheels) {
  for (Vertex n = 5; n < 40; ++n) expect_answers(named::wheel(n), {true, true, true, false}, 1);
}

TEST(Recognize, Frucht) { expect_answers(named::frucht(), {true, true, false, true}, 1); }

TEST(Recognize, TruncatedTetrahedron) {
  expect_answers(named::truncated_tetrahedron(), {false, true, false, true}, 0);
  EXPECT_EQ(tree_decomposition(reduce(named::truncated_tetrahedron())).width, 4U);
}

TEST(Recognize, SmallestD3ReducibleGraphThatIsNotHalin) {
  expect_answers(named::smallest_d3_reducible_but_not_halin(), {.d3_reducible = true}, 0);
}

TEST(Recognize, CubeAndPetersenAreIrreducible) {
  for (const Graph& graph : {named::cube(), named::petersen()}) {
    expect_answers(graph, {}, 0);
    EXPECT_TRUE(reduce(graph).trace().empty());
  }
}

// The first step brings the apex 5 to degree 3, and the second has it as an end of its path.
// Whether a work list misses that depends on its order, so every numbering is tried.
TEST(Recognize, TheWorkListTrapIsReducedToTheEnd) {
  const Graph trap = named::work_list_trap();
  expect_answers(trap, {}, 0);
  std::array<Vertex, 6> label{0, 1, 2, 3, 4, 5};
  do {
    std::vector<Edge> edges;
    for (const auto [u, v] : trap.edges()) edges.push_back({label[u], label[v]});
    ASSERT_EQ(reduce(Graph(6, edges)).trace().size(), 2U);
  } while (std::ranges::next_permutation(label).found);
}

TEST(Recognize, TinyAndDisconnectedGraphsAreNo) {
  const Graph k4 = named::k4();
  for (const Graph& graph :
       {Graph(), Graph(1, {}), Graph(4, {}), Graph(5, {k4.edges().begin(), k4.edges().end()})}) {
    expect_answers(graph, {}, 0);
  }
}

TEST(Recognize, OnlyD3ReducibleGraphsHaveWitnesses) {
  const Reduction cube = reduce(named::cube());
  EXPECT_THROW(hamiltonian_cycle(cube), std::domain_error);
  EXPECT_THROW(embedding(cube), std::domain_error);
  EXPECT_THROW(faces(cube), std::domain_error);
  EXPECT_THROW(tree_decomposition(cube), std::domain_error);
  EXPECT_THROW(dual(cube), std::domain_error);
  EXPECT_THROW(separators(cube), std::domain_error);
  EXPECT_THROW(lombardi_drawing(cube), std::domain_error);
}

TEST(Hooks, CanVetoAndRecord) {
  int offers = 0;
  const auto twice = [&offers](const PathStep& step) { return step.s == 0 && ++offers <= 2; };
  const auto size = [](const Kernel& kernel) { return kernel.vertices.size(); };
  EXPECT_EQ(reduce(named::wheel(10), Hooks{allow, twice, size}), 8U);
  EXPECT_EQ(reduce(named::prism(), Hooks{veto, allow, size}), 6U);
}

TEST(Hooks, ReversalGoesFromTheKernelToTheGraph) {
  const Reduction reduction = reduce(named::frucht());
  std::vector<bool> is_there(12);
  for (const Vertex v : reduction.kernel().vertices) is_there[v] = true;
  reverse(reduction, [&](const auto& step) {
    EXPECT_TRUE(is_there[step.p] && !is_there[step.q]);
    is_there[step.q] = is_there[step.r] = true;
  });
  EXPECT_EQ(is_there, std::vector<bool>(12, true));
}

TEST(Graphs, AreSimple) {
  EXPECT_THROW(Graph(3, {{1, 1}}), std::invalid_argument);
  EXPECT_THROW(Graph(3, {{1, 3}}), std::invalid_argument);
  EXPECT_THROW(Graph(Graph::max_vertices + 1, {}), std::invalid_argument);
  EXPECT_EQ(Graph(3, {{0, 1}, {1, 0}, {1, 2}, {0, 1}}).edge_count(), 2U);
  EXPECT_EQ(adjacency(Graph(4, {{2, 0}, {0, 1}})), VertexLists({2, 1, 0, 0}, {2, 3, 4, 4}));
  EXPECT_THROW(VertexLists({1, 2}, {1}), std::invalid_argument);
}

}  // namespace
}  // namespace halin
