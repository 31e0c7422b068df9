// The rectangles, and their judge, against a comparison of all pairs.
#include "large_graphs.hpp"
#include "properties.hpp"

namespace halin::proptests {
namespace {

using Boxes = std::vector<Rectangle>;

// Negative if they are apart along some axis, and 0 if they only touch.
std::int64_t common_extent(const Rectangle& a, const Rectangle& b) {
  return std::min(std::min(a.right, b.right) - std::max(a.left, b.left),
                  std::min(a.top, b.top) - std::max(a.bottom, b.bottom));
}

std::set<std::pair<std::size_t, std::size_t>> pairs_with_extent(const Boxes& all, int least) {
  std::set<std::pair<std::size_t, std::size_t>> pairs;
  for (std::size_t v = 0; v < all.size(); ++v) {
    for (std::size_t u = 0; u < v; ++u) {
      if (common_extent(all[u], all[v]) >= least) pairs.emplace(u, v);
    }
  }
  return pairs;
}

bool represent(const Boxes& all, const TestGraph& graph) {
  std::set<std::pair<std::size_t, std::size_t>> edges;
  for (const auto& [u, v] : graph.edges) edges.emplace(std::min(u, v), std::max(u, v));
  return all.size() == graph.vertex_count && pairs_with_extent(all, 0) == edges;
}

bool has_its_rectangles(const Graph& graph) {
  const Boxes all = rectangles(reduce(graph));
  const auto is_in_box = [&](const Rectangle& it) {
    return 0 <= it.left && it.left < it.right && 0 <= it.bottom && it.bottom < it.top &&
           std::max(it.right, it.top) <= 2 * std::ssize(all);
  };
  return represent(all, from_core(graph)) && pairs_with_extent(all, 1).empty() &&
         std::ranges::all_of(all, is_in_box) && verify_rectangles(graph, all).verified;
}

TEST(Rectangles, RepresentEveryMemberUpTo14Vertices) {
  std::size_t count = 0;
  for (std::size_t n = 4; n <= 14; ++n) {
    for_each_member(GraphClass::d3_reducible, n, [&](const Graph& graph) {
      EXPECT_TRUE(has_its_rectangles(graph)) << from_core(graph);
      ++count;
    });
  }
  EXPECT_EQ(count, 1962U);
}

RC_GTEST_PROP(Rectangles, RepresentRandomMembers, ()) {
  RC_ASSERT(has_its_rectangles(to_core(*members())));
}

RC_GTEST_PROP(Rectangles, AreJudgedByTheirDefinition, ()) {
  Boxes all(below(20));
  const auto coordinate = [] { return static_cast<std::int64_t>(below(12)) - 4; };
  for (Rectangle& it : all) {
    it = {coordinate(), coordinate(), 0, 0};
    it.right = it.left + static_cast<std::int64_t>(below(5));
    it.top = it.bottom + static_cast<std::int64_t>(below(5));
  }
  auto edges = pairs_with_extent(all, 0);
  const bool is_changed = all.size() > 1 && below(3) > 0;
  if (is_changed) {
    const std::size_t v = 1 + below(all.size() - 1), u = below(v);
    if (edges.erase({u, v}) == 0) edges.emplace(u, v);
  }
  const TestGraph graph{all.size(), {edges.begin(), edges.end()}};
  RC_ASSERT(verify_rectangles(to_core(graph), all).verified == !is_changed);
}

TEST(LargeRectangles, RepresentAMillionVertices) {
  for (const Graph& graph : {random_member(GraphClass::d3_reducible, 1'000'000, 1),
                             random_member(GraphClass::wheel, 100'000, 1),
                             to_core(large_halin_graph(100'000, 5000, 1).graph)}) {
    EXPECT_TRUE(verify_rectangles(graph, rectangles(reduce(graph))).verified);
  }
}

// All pairs meet, and only the first few are looked at.
TEST(LargeRectangles, ThatAllCoincideAreRejected) {
  const Graph graph = random_member(GraphClass::halin, 300'000, 1);
  EXPECT_FALSE(verify_rectangles(graph, Boxes(300'000, {0, 0, 1, 1})).verified);
}

}  // namespace
}  // namespace halin::proptests
