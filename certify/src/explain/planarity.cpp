// Boost's test is quadratic on some natural orders of the vertices, so it gets them shuffled. Its
// default storage for embeddings recurses on their size, so it is given plain lists.
#include <numeric>
#include <random>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/planar_detail/boyer_myrvold_impl.hpp>

#include <halin/detail/planarity.hpp>

namespace halin::detail {
namespace {

using Shuffled =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_index_t, std::size_t>>;
using VertexIndex = boost::property_map<Shuffled, boost::vertex_index_t>::const_type;

template <class Handles, class Storage>
using Tester = boost::boyer_myrvold_impl<Shuffled, VertexIndex, Handles, Storage>;

// Unlike std::shuffle, it is the same on every platform.
std::vector<Vertex> fixed_permutation(std::size_t size, std::minstd_rand& random) {
  std::vector<Vertex> order(size);
  std::iota(order.begin(), order.end(), Vertex{0});
  for (std::size_t i = 1; i < size; ++i) std::swap(order[i], order[random() % (i + 1)]);
  return order;
}

struct Copy {
  explicit Copy(const Graph& original) : graph(original.vertex_count()) {
    std::minstd_rand random;
    image = fixed_permutation(original.vertex_count(), random);
    for (const Vertex i : fixed_permutation(original.edge_count(), random)) {
      add_edge(image[original.edges()[i].u], image[original.edges()[i].v], i, graph);
    }
  }

  Shuffled graph;  // The index of an edge is its place in the original.
  std::vector<Vertex> image;
};

}  // namespace

std::optional<VertexLists> planar_embedding(const Graph& graph) {
  if (graph.vertex_count() == 0) return VertexLists();
  if (graph.edge_count() > 3 * graph.vertex_count()) return std::nullopt;
  const Copy copy(graph);
  Tester<boost::graph::detail::no_old_handles, boost::graph::detail::std_list> tester(
      copy.graph, get(boost::vertex_index, copy.graph));
  if (!tester.is_planar()) return std::nullopt;
  std::vector<std::vector<Shuffled::edge_descriptor>> around(graph.vertex_count());
  tester.make_edge_permutation(around.data());
  VertexLists rotations;
  std::vector<Vertex> rotation;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    rotation.clear();
    for (const auto descriptor : around[copy.image[v]]) {
      const Edge edge = graph.edges()[get(boost::edge_index, copy.graph, descriptor)];
      rotation.push_back(edge.u == v ? edge.v : edge.u);
    }
    rotations.push_back(rotation);
  }
  return rotations;
}

}  // namespace halin::detail
