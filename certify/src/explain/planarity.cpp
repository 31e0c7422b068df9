// Boost's test is quadratic on some natural orders of the vertices, so it gets them shuffled. Its
// default storage for embeddings recurses on their size, so it is given plain lists.
#include <map>
#include <numeric>
#include <random>
#include <stdexcept>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/planar_detail/boyer_myrvold_impl.hpp>

#include <halin/detail/paths.hpp>
#include <halin/detail/planarity.hpp>

namespace halin::detail {
namespace {

using Shuffled =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_index_t, std::size_t>>;
using VertexIndex = boost::property_map<Shuffled, boost::vertex_index_t>::const_type;

template <class Handles, class Storage>
using PlanarityTester = boost::boyer_myrvold_impl<Shuffled, VertexIndex, Handles, Storage>;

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

// They are not planar, but are often more than a subdivision.
std::vector<Edge> boost_obstruction(const Graph& graph) {
  const Copy copy(graph);
  PlanarityTester<boost::graph::detail::store_old_handles, boost::graph::detail::no_embedding>
      tester(copy.graph, get(boost::vertex_index, copy.graph));
  if (tester.is_planar()) throw std::invalid_argument("the graph is planar");
  std::vector<Shuffled::edge_descriptor> found;
  tester.extract_kuratowski_subgraph(std::back_inserter(found), get(boost::edge_index, copy.graph));
  std::vector<Edge> edges;
  edges.reserve(found.size());
  for (const auto descriptor : found)
    edges.push_back(graph.edges()[get(boost::edge_index, copy.graph, descriptor)]);
  return edges;
}

// Each path stands for itself with two inner vertices, which keeps the graph simple.
bool are_planar(const std::vector<Path>& paths) {
  std::map<Vertex, Vertex> number;
  for (const Path& path : paths) {
    for (const Vertex end : {path.front(), path.back()}) number.emplace(end, number.size());
  }
  auto next = static_cast<Vertex>(number.size());
  std::vector<Edge> edges;
  for (const Path& path : paths) {
    edges.insert(edges.end(),
                 {{number[path.front()], next}, {next, next + 1}, {next + 1, number[path.back()]}});
    next += 2;
  }
  return planar_embedding(Graph(next, edges)).has_value();
}

}  // namespace

// By Kuratowski's theorem, a graph that is not planar and can spare no edge is such a subdivision.
std::vector<Edge> kuratowski_subgraph(const Graph& graph) {
  std::vector<Path> paths =
      paths_between_branches(Graph(graph.vertex_count(), boost_obstruction(graph)));
  if (are_planar(paths)) throw std::logic_error("Boost's obstruction is planar");
  for (std::size_t i = paths.size(); i-- > 0;) {
    std::swap(paths[i], paths.back());
    Path spared = std::move(paths.back());
    paths.pop_back();
    if (are_planar(paths)) paths.push_back(std::move(spared));
  }
  std::vector<Edge> edges;
  for (const Path& path : paths) {
    for (std::size_t i = 1; i < path.size(); ++i) edges.push_back({path[i - 1], path[i]});
  }
  return edges;
}

std::optional<VertexLists> planar_embedding(const Graph& graph) {
  if (graph.vertex_count() == 0) return VertexLists();
  if (graph.edge_count() > 3 * graph.vertex_count()) return std::nullopt;
  const Copy copy(graph);
  PlanarityTester<boost::graph::detail::no_old_handles, boost::graph::detail::std_list> tester(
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
