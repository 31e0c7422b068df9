// Explanations as the oracles see them.
#pragma once

#include <halin/detail/explanation.hpp>

#include "bridge.hpp"

namespace halin::proptests {

inline bool is_valid_by_the_oracles(const TestGraph& graph, const Explanation& it) {
  using Kind = Explanation::Kind;
  oracle::Sets sets(graph);
  const oracle::Vertices vertices = from_core(it.vertices);
  const auto is_edge = [&sets](Edge edge) { return sets.has_edge(edge.u, edge.v); };
  const auto is_leaf_cycle = [&sets](const oracle::Vertices& cycle) {
    return oracle::is_leaf_cycle(sets, cycle);
  };
  switch (it.kind) {
    case Kind::leaf_cycle: return is_leaf_cycle(vertices);
    case Kind::too_small: return graph.vertex_count < 4;
    case Kind::low_degree: return vertices.size() == 1 && sets.degree(vertices[0]) < 3;
    case Kind::too_dense: return graph.edges.size() + 2 > 2 * graph.vertex_count;
    case Kind::cut:
      for (const std::size_t v : vertices) {
        if (!sets.contains(v)) return false;
        sets.remove_vertex(v);
      }
      return vertices.size() <= 2 && !sets.is_connected();
    case Kind::kuratowski:
      return std::ranges::all_of(it.edges, is_edge) &&
             oracle::is_kuratowski_graph(from_core(Graph(graph.vertex_count, it.edges)));
    case Kind::no_leaf_face:
      return oracle::is_planar_embedding(sets, from_core(it.embedding)) &&
             std::ranges::none_of(oracle::faces(from_core(it.embedding)), is_leaf_cycle);
  }
  return false;
}

inline bool is_explained_rightly(const TestGraph& graph) {
  const Explanation it = explain(to_core(graph));
  const std::string_view kind =
      halin::detail::explanation_kinds.at(static_cast<std::size_t>(it.kind));
  return oracle::first_explanation(graph).find(kind) != std::string::npos &&
         is_valid_by_the_oracles(graph, it) && verify_explanation(to_core(graph), it).verified &&
         describe(to_core(graph), it).ends_with('.');
}

}  // namespace halin::proptests
