#include <algorithm>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/planar_face_traversal.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <gtest/gtest.h>

#include <halin/boost.hpp>

#include "named_graphs.hpp"

// A type that knows nothing of Boost, and is adapted from outside.
namespace foreign {

struct Complete {
  int order;
  std::vector<std::pair<int, int>> pairs = {};
};

auto vertices(const Complete& g) {
  return std::pair(boost::counting_iterator(0), boost::counting_iterator(g.order));
}
auto edges(const Complete& g) { return std::pair(g.pairs.begin(), g.pairs.end()); }
int source(std::pair<int, int> edge, const Complete& /*g*/) { return edge.first; }
int target(std::pair<int, int> edge, const Complete& /*g*/) { return edge.second; }

Complete complete(int order) {
  Complete g{order};
  for (int v = 0; v < order; ++v) {
    for (int u = 0; u < v; ++u) g.pairs.emplace_back(u, v);
  }
  return g;
}

}  // namespace foreign

template <>
struct boost::graph_traits<foreign::Complete> {
  using vertex_descriptor = int;
  using edge_descriptor = std::pair<int, int>;
  using directed_category = boost::undirected_tag;
};

namespace halin {
namespace {

template <class Storage>
using Adjacency = boost::adjacency_list<Storage, Storage, boost::undirectedS, boost::no_property,
                                        boost::property<boost::edge_index_t, std::size_t>>;

template <class G>
G boost_copy(const Graph& graph) {
  G g;
  std::vector<BoostVertex<G>> descriptors(graph.vertex_count());
  for (auto& descriptor : descriptors) descriptor = add_vertex(g);
  for (const auto [u, v] : graph.edges()) add_edge(descriptors[u], descriptors[v], num_edges(g), g);
  return g;
}

struct FaceSizes : boost::planar_face_traversal_visitor {
  void begin_face() { sizes.push_back(0); }
  void next_vertex(auto /*vertex*/) { ++sizes.back(); }
  std::vector<int> sizes;
};

template <class G>
void expect_cycle(const G& g, const std::vector<BoostVertex<G>>& cycle, std::size_t length) {
  ASSERT_EQ(std::set(cycle.begin(), cycle.end()).size(), length);
  for (std::size_t i = 0; i < length; ++i)
    EXPECT_TRUE(edge(cycle[i], cycle[(i + 1) % length], g).second);
}

template <class G>
void expect_answers_in_descriptors() {
  const G g = boost_copy<G>(named::frucht());
  EXPECT_TRUE(is_halin(g) && is_d3_reducible(g) && is_dual_3_tree(g) && !is_wheel(g));
  EXPECT_EQ(classify(boost_copy<G>(named::cube())), Verdict{});
  expect_cycle(g, hamiltonian_cycle(g), 12);
  const BoostDecomposition<G> decomposition = decompositions(g).at(0);
  expect_cycle(g, decomposition.leaf_cycle, 7);
  for (const auto& [u, v] : decomposition.tree) EXPECT_TRUE(edge(u, v, g).second);
  for (const auto& face : faces(g)) expect_cycle(g, face, face.size());
  for (const auto& separator : separators(g))
    EXPECT_TRUE(edge(separator.edge.first, separator.edge.second, g).second);
  EXPECT_EQ(tree_decomposition(g).width, 3U);
  EXPECT_EQ(dual(g).graph.vertex_count(), 8U);

  const G solid = boost_copy<G>(named::truncated_tetrahedron());
  FaceSizes visitor;
  boost::planar_face_traversal(solid, embedding(solid), visitor);
  std::ranges::sort(visitor.sizes);
  EXPECT_EQ(visitor.sizes, (std::vector{3, 3, 3, 3, 6, 6, 6, 6}));
}

TEST(Boost, Vectors) { expect_answers_in_descriptors<Adjacency<boost::vecS>>(); }

TEST(Boost, Lists) { expect_answers_in_descriptors<Adjacency<boost::listS>>(); }

TEST(Boost, TraitsAreEnough) {
  EXPECT_TRUE(is_halin(foreign::complete(4)));
  EXPECT_FALSE(is_halin(foreign::complete(5)));
  EXPECT_EQ(hamiltonian_cycle(foreign::complete(4)).size(), 4U);
}

TEST(Boost, MatricesAndViews) {
  boost::adjacency_matrix<boost::undirectedS> k5(5);
  for (const auto& [u, v] : foreign::complete(5).pairs)
    add_edge(std::size_t(u), std::size_t(v), k5);
  const std::function<bool(std::size_t)> is_kept = [](std::size_t v) { return v != 2; };
  EXPECT_FALSE(is_halin(k5));
  EXPECT_TRUE(is_halin(boost::filtered_graph(k5, boost::keep_all(), is_kept)));
}

static_assert(!BoostGraph<Graph> && !BoostGraph<Reduction> && !BoostGraph<int>);
static_assert(!BoostGraph<boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>>);

TEST(Boost, RefusesLoopsAndParallelEdges) {
  for (const std::size_t end : {0U, 1U}) {
    auto g = boost_copy<Adjacency<boost::vecS>>(named::k4());
    add_edge(0, end, g);
    EXPECT_THROW(is_halin(g), std::invalid_argument);
  }
}

}  // namespace
}  // namespace halin
