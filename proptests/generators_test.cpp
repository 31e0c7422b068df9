// The generators deliver what they promise, by the oracles' judgement.
#include "properties.hpp"
// It needs the rest of RapidCheck first.
#include <rapidcheck/detail/TestListenerAdapter.h>

namespace halin::proptests {
namespace {

RC_GTEST_PROP(Generators, StayInTheirClass, ()) {
  RC_ASSERT(oracle::answers(*halin_graphs())[0]);
  RC_ASSERT(oracle::answers(*d3_reducible_graphs())[1]);
  RC_ASSERT(oracle::is_wheel(oracle::Sets(*wheels())));
  RC_ASSERT(oracle::is_dual_3_tree(*dual_3_trees()));
  RC_ASSERT(oracle::embedding(*planar_graphs()).has_value());
}

RC_GTEST_PROP(Generators, OfTheAuditsAreOfTheirKind, ()) {
  const TestGraph full = *detail::built_by(detail::triangulation);
  RC_ASSERT(oracle::embedding(full).has_value() && full.edges.size() + 6 == 3 * full.vertex_count);
  RC_ASSERT(oracle::embedding(*detail::built_by(detail::thinned_triangulation)).has_value());
  RC_ASSERT(!oracle::embedding(*detail::built_by(detail::non_planar_graph)).has_value());
}

RC_GTEST_PROP(Generators, OfOtherKernelsAre3ConnectedAndNotReducible, ()) {
  const TestGraph graph = *graphs_with_other_kernels();
  RC_ASSERT(oracle::is_3_connected(oracle::Sets(graph)) && !oracle::answers(graph)[1]);
}

RC_GTEST_PROP(Generators, GiveSimpleGraphs, (const TestGraph& graph)) {
  RC_ASSERT(to_core(graph).edge_count() == graph.edges.size());
}

std::vector<TestGraph> samples(const rc::Gen<TestGraph>& generator, std::size_t count) {
  std::vector<TestGraph> all(count);
  for (std::size_t i = 0; i < count; ++i)
    all[i] = generator(rc::Random(i), static_cast<int>(i % 100)).value();
  return all;
}

TEST(Generators, CoverYesAndNoForEachClass) {
  std::map<oracle::Answers, int> counts;
  for (const TestGraph& graph : samples(graphs(), 400)) ++counts[oracle::answers(graph)];
  // Every combination that there is: only K4 is both a wheel and a dual of a 3-tree.
  EXPECT_EQ(counts.size(), 7U);
  for (const auto& [answers, count] : counts)
    EXPECT_GE(count, 8) << ::testing::PrintToString(answers);
}

TEST(Generators, OfNearMissesMostlyMiss) {
  const auto is_halin = [](const TestGraph& graph) {
    return oracle::is_halin_by_fomin_thilikos(graph);
  };
  EXPECT_LT(std::ranges::count_if(samples(near_misses(), 200), is_halin), 80);
}

TEST(Generators, GiveTreesTheirShape) {
  const auto mean_of_highest_degree = [](TreeShape shape) {
    double sum = 0;
    for (const TestGraph& graph : samples(halin_graphs(shape), 100)) {
      std::size_t highest = 0;
      for (const auto& vertex : oracle::Sets(graph))
        highest = std::max(highest, vertex.second.size());
      sum += static_cast<double>(highest);
    }
    return sum / 100;
  };
  EXPECT_EQ(mean_of_highest_degree(TreeShape::cubic), 3);
  EXPECT_GT(mean_of_highest_degree(TreeShape::hubs), mean_of_highest_degree(TreeShape::bushy));
}

// The planted fault takes every D3-reducible graph for Halin, which is first wrong on 8 vertices.
TEST(Generators, ShrinkAPlantedFaultToAboutTenVertices) {
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    rc::detail::TestListenerAdapter silence;
    rc::detail::TestParams parameters;
    parameters.seed = seed;
    parameters.maxSuccess = 1000;
    const auto result = rc::detail::checkTestable(
        [](const TestGraph& graph) {
          RC_ASSERT(is_d3_reducible(to_core(graph)) == oracle::is_halin_by_fomin_thilikos(graph));
        },
        rc::detail::TestMetadata{}, parameters, silence);
    const std::string shown = result.get<rc::detail::FailureResult>().counterExample.at(0).second;
    EXPECT_LE(std::stoi(shown.substr(1)), 14) << shown;
    EXPECT_NE(shown.find(" vertices, graph6 "), std::string::npos) << shown;
  }
}

RC_GTEST_PROP(Generators, OfCoreStayInTheirClass, (std::uint64_t seed)) {
  const std::size_t index = below(4);
  const std::size_t n = 4 + below(30);
  RC_PRE(has_member(static_cast<GraphClass>(index), n));
  const TestGraph graph = from_core(random_member(static_cast<GraphClass>(index), n, seed));
  RC_ASSERT(graph.vertex_count == n && oracle::answers(graph)[index]);
}

}  // namespace
}  // namespace halin::proptests
