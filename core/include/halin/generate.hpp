// Members of the four classes, grown from K4 by undoing steps.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include <halin/graph.hpp>
#include <halin/recognize.hpp>

namespace halin {

/// Whether the class has a graph on this many vertices: at least 4, and for a dual of a planar
/// 3-tree an even number. O(1).
constexpr bool has_member(GraphClass graph_class, std::size_t vertex_count) {
  return vertex_count >= 4 && (graph_class != GraphClass::dual_3_tree || vertex_count % 2 == 0);
}

/// A random member, with its vertices and edges in random order. Every member can come out, though
/// not equally often. A seed gives the same graph on every platform. Throws std::invalid_argument
/// if there is no member, or past Graph::max_vertices. Expected O(n).
Graph random_member(GraphClass graph_class, std::size_t vertex_count, std::uint64_t seed);

/// Calls `visit` on one graph from each isomorphism class of members, in a fixed order. Throws
/// std::invalid_argument past 40 vertices, wheels aside. Time polynomial in n for each graph of the
/// class with up to n vertices; memory polynomial in n.
void for_each_member(GraphClass graph_class, std::size_t vertex_count,
                     const std::function<void(const Graph&)>& visit);

// The same three for the members that have no degree above `max_degree`, at the same cost: the
// others are never made. With 3, they are the cubic ones.

constexpr bool has_bounded_member(GraphClass graph_class, std::size_t vertex_count,
                                  std::size_t max_degree) {
  if (!has_member(graph_class, vertex_count) || max_degree < 3) return false;
  return graph_class == GraphClass::wheel ? vertex_count - 1 <= max_degree
                                          : max_degree > 3 || vertex_count % 2 == 0;
}

Graph random_bounded_member(GraphClass graph_class, std::size_t vertex_count,
                            std::size_t max_degree, std::uint64_t seed);

void for_each_bounded_member(GraphClass graph_class, std::size_t vertex_count,
                             std::size_t max_degree,
                             const std::function<void(const Graph&)>& visit);

/// Part `index` of `count`, from 0, as in the res/mod of geng and plantri.
struct Shard {
  std::size_t index = 0, count = 1;
};

/// The graphs of for_each_bounded_member, or one shard of them, by the fastest method for the
/// class. Their order, their vertex numbers and the split may change between releases. Also throws
/// std::invalid_argument if there is no such shard. O(n) for each Halin graph, with memory for the
/// plane trees on n/2 vertices.
void for_each_member_in_any_order(GraphClass graph_class, std::size_t vertex_count,
                                  std::size_t max_degree, Shard shard,
                                  const std::function<void(const Graph&)>& visit);

}  // namespace halin
