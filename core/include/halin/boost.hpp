// The library for any undirected graph of the Boost Graph Library, in its own descriptors. It needs
// no vertex index, so listS does as well as vecS. Every function throws std::invalid_argument on a
// loop or a parallel edge, and is otherwise as its namesake for halin::Graph, in expected O(n + m).
#pragma once

#include <array>
#include <concepts>
#include <memory>
#include <stdexcept>
#include <unordered_map>
#include <utility>
#include <vector>

#include <boost/container_hash/hash.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <halin/halin.hpp>

namespace halin {

namespace detail {

// This comes first, since graph_traits of a type that is no graph is a hard error.
template <class G>
concept HasBoostRanges = requires(const G& g) {
  vertices(g);
  edges(g);
};

}  // namespace detail

/// An undirected VertexListGraph and EdgeListGraph, by its own members or by graph_traits.
template <class G>
concept BoostGraph = detail::HasBoostRanges<G> &&
    std::convertible_to<typename boost::graph_traits<G>::directed_category, boost::undirected_tag>;

/// Its vertex and edge descriptors.
template <BoostGraph G>
using BoostVertex = typename boost::graph_traits<G>::vertex_descriptor;

template <BoostGraph G>
using BoostEdge = typename boost::graph_traits<G>::edge_descriptor;

/// A copy of a Boost graph, for the functions of <halin/halin.hpp> that have no namesake here.
template <BoostGraph G>
class BoostCopy {
 public:
  /// It does not refer to g afterwards. Expected O(n + m).
  explicit BoostCopy(const G& g) {
    for (const BoostVertex<G> v : boost::make_iterator_range(vertices(g))) {
      numbers_.emplace(v, static_cast<Vertex>(descriptors_.size()));
      descriptors_.push_back(v);
    }
    std::vector<Edge> pairs;
    for (const BoostEdge<G>& e : boost::make_iterator_range(edges(g))) {
      pairs.push_back({number(source(e, g)), number(target(e, g))});
    }
    const std::size_t listed = pairs.size();
    graph_ = Graph(descriptors_.size(), std::move(pairs));
    if (graph_.edge_count() < listed) throw std::invalid_argument("the graph has parallel edges");
  }

  /// Its vertices and edges are in the order of vertices(g) and edges(g).
  const Graph& graph() const { return graph_; }

  /// From a descriptor to a vertex of graph(), and back. Expected O(1) for each.
  Vertex number(BoostVertex<G> v) const { return numbers_.at(v); }
  BoostVertex<G> descriptor(Vertex v) const { return descriptors_.at(v); }
  std::vector<BoostVertex<G>> descriptors(std::span<const Vertex> list) const {
    std::vector<BoostVertex<G>> result;
    result.reserve(list.size());
    for (const Vertex v : list) result.push_back(descriptor(v));
    return result;
  }
  std::vector<std::vector<BoostVertex<G>>> descriptors(const VertexLists& lists) const {
    std::vector<std::vector<BoostVertex<G>>> result(lists.size());
    for (std::size_t i = 0; i < lists.size(); ++i) result[i] = descriptors(lists[i]);
    return result;
  }

 private:
  std::vector<BoostVertex<G>> descriptors_;
  std::unordered_map<BoostVertex<G>, Vertex, boost::hash<BoostVertex<G>>> numbers_;
  Graph graph_;
};

/// All four verdicts; and below, one at a time.
template <BoostGraph G>
Verdict classify(const G& g) {
  return classify(reduce(BoostCopy(g).graph()));
}

template <BoostGraph G>
bool is_halin(const G& g) {
  return is_halin(BoostCopy(g).graph());
}

template <BoostGraph G>
bool is_d3_reducible(const G& g) {
  return is_d3_reducible(BoostCopy(g).graph());
}

template <BoostGraph G>
bool is_wheel(const G& g) {
  return is_wheel(BoostCopy(g).graph());
}

template <BoostGraph G>
bool is_dual_3_tree(const G& g) {
  return is_dual_3_tree(BoostCopy(g).graph());
}

/// A Decomposition in descriptors.
template <BoostGraph G>
struct BoostDecomposition {
  std::vector<BoostVertex<G>> leaf_cycle;
  std::vector<std::pair<BoostVertex<G>, BoostVertex<G>>> tree;  ///< Each as {parent, child}.
};

/// Every decomposition; none unless g is Halin.
template <BoostGraph G>
std::vector<BoostDecomposition<G>> decompositions(const G& g) {
  const BoostCopy copy(g);
  std::vector<BoostDecomposition<G>> all;
  for (const Decomposition& found : decompositions(reduce(copy.graph()))) {
    all.push_back({copy.descriptors(found.leaf_cycle), {}});
    for (const auto [u, v] : found.tree)
      all.back().tree.emplace_back(copy.descriptor(u), copy.descriptor(v));
  }
  return all;
}

/// A Hamiltonian cycle. This and all that follow throw std::domain_error unless g is D3-reducible.
template <BoostGraph G>
std::vector<BoostVertex<G>> hamiltonian_cycle(const G& g) {
  const BoostCopy copy(g);
  return copy.descriptors(hamiltonian_cycle(reduce(copy.graph())));
}

/// The faces of embedding(g), each as a cycle.
template <BoostGraph G>
std::vector<std::vector<BoostVertex<G>>> faces(const G& g) {
  const BoostCopy copy(g);
  return copy.descriptors(faces(reduce(copy.graph())));
}

/// A PlanarEmbedding: the property map from a vertex to its edges in cyclic order. It owns the
/// lists, and its copies share them.
template <BoostGraph G>
class BoostEmbedding {
 public:
  using key_type = BoostVertex<G>;
  using value_type = std::vector<BoostEdge<G>>;
  using reference = value_type&;
  using category = boost::lvalue_property_map_tag;

  reference operator[](key_type v) const { return (*lists_)[v]; }
  friend reference get(const BoostEmbedding& map, key_type v) { return map[v]; }
  friend void put(const BoostEmbedding& map, key_type v, value_type list) {
    map[v] = std::move(list);
  }

 private:
  using Lists = std::unordered_map<key_type, value_type, boost::hash<key_type>>;
  std::shared_ptr<Lists> lists_ = std::make_shared<Lists>();
};

/// The planar embedding, for boost::planar_face_traversal and its like. G is an IncidenceGraph too.
template <BoostGraph G>
BoostEmbedding<G> embedding(const G& g) {
  const BoostCopy copy(g);
  const VertexLists rotations = embedding(reduce(copy.graph()));
  BoostEmbedding<G> result;
  std::vector<BoostEdge<G>> edge_to(rotations.size());
  for (Vertex v = 0; v < rotations.size(); ++v) {
    for (const BoostEdge<G>& e : boost::make_iterator_range(out_edges(copy.descriptor(v), g))) {
      edge_to[copy.number(target(e, g))] = e;
    }
    auto& list = result[copy.descriptor(v)];
    for (const Vertex w : rotations[v]) list.push_back(edge_to[w]);
  }
  return result;
}

/// A TreeDecomposition in descriptors.
template <BoostGraph G>
struct BoostTreeDecomposition {
  std::vector<std::vector<BoostVertex<G>>> bags;
  std::vector<Edge> tree;  ///< On the numbers of the bags.
  std::size_t width = 0;
};

/// One of width 3 for a Halin graph, and at most 4 otherwise.
template <BoostGraph G>
BoostTreeDecomposition<G> tree_decomposition(const G& g) {
  const BoostCopy copy(g);
  TreeDecomposition found = tree_decomposition(reduce(copy.graph()));
  return {copy.descriptors(found.bags), std::move(found.tree), found.width};
}

/// A Separator in descriptors.
template <BoostGraph G>
struct BoostSeparator {
  std::pair<BoostVertex<G>, BoostVertex<G>> edge;
  std::array<BoostVertex<G>, 2> vertices;
};

/// One for each edge.
template <BoostGraph G>
std::vector<BoostSeparator<G>> separators(const G& g) {
  const BoostCopy copy(g);
  std::vector<BoostSeparator<G>> all;
  for (const auto& [edge, cut] : separators(reduce(copy.graph()))) {
    all.push_back({{copy.descriptor(edge.u), copy.descriptor(edge.v)},
                   {copy.descriptor(cut[0]), copy.descriptor(cut[1])}});
  }
  return all;
}

/// The Dual, whose vertex i is face i of faces(g).
template <BoostGraph G>
Dual dual(const G& g) {
  return dual(reduce(BoostCopy(g).graph()));
}

}  // namespace halin
