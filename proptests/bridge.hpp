// Between the types of the oracles and those of the code under test.
#pragma once

#include <span>

#include <halin/halin.hpp>

#include "oracles/oracles.hpp"

namespace halin::proptests {

inline Graph to_core(const TestGraph& graph) {
  std::vector<Edge> edges;
  edges.reserve(graph.edges.size());
  for (const auto& [u, v] : graph.edges)
    edges.push_back({static_cast<Vertex>(u), static_cast<Vertex>(v)});
  return {graph.vertex_count, std::move(edges)};
}

inline TestGraph from_core(std::size_t vertex_count, std::span<const Edge> edges) {
  TestGraph graph{vertex_count, {}};
  for (const auto [u, v] : edges) graph.edges.emplace_back(u, v);
  return graph;
}

inline TestGraph from_core(const Graph& graph) {
  return from_core(graph.vertex_count(), graph.edges());
}

inline oracle::Vertices from_core(std::span<const Vertex> list) {
  return {list.begin(), list.end()};
}

inline std::vector<oracle::Vertices> from_core(const VertexLists& lists) {
  std::vector<oracle::Vertices> all(lists.size());
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = from_core(lists[i]);
  return all;
}

inline oracle::Step from_core(const Step& step) {
  if (const auto* path = std::get_if<PathStep>(&step)) return {path->p, path->q, path->r, path->s};
  const auto [p, q, r, a, b, c] = std::get<TriangleStep>(step);
  return {p, q, r, a, b, c};
}

/// For the Verdict of core, and that of the checker.
oracle::Answers as_answers(const auto& verdict) {
  return {verdict.halin, verdict.d3_reducible, verdict.wheel, verdict.dual_3_tree};
}

inline oracle::Answers by_recognisers(const Graph& graph) {
  return {is_halin(graph), is_d3_reducible(graph), is_wheel(graph), is_dual_3_tree(graph)};
}

inline std::set<oracle::VertexSet> leaf_sets(const Reduction& reduction) {
  std::set<oracle::VertexSet> all;
  for (const Decomposition& found : decompositions(reduction))
    all.emplace(found.leaf_cycle.begin(), found.leaf_cycle.end());
  return all;
}

}  // namespace halin::proptests
