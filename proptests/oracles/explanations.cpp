#include "oracles/oracles.hpp"

namespace halin::oracle {

std::string first_explanation(const TestGraph& graph) {
  const Sets sets(graph);
  const std::size_t n = graph.vertex_count;
  if (n < 4) return "too-small";
  for (std::size_t v = 0; v < n; ++v) {
    if (sets.degree(v) < 3) return "low-degree";
  }
  if (graph.edges.size() > 2 * n - 2) return "too-dense";
  if (!leaf_sets_by_syslo_proskurowski(graph).empty()) return "leaf-cycle";
  const bool is_planar = embedding(graph).has_value();
  if (is_3_connected(sets)) return is_planar ? "no-leaf-face" : "kuratowski";
  for (std::size_t v = 0; v < n; ++v) {
    Sets rest = sets;
    rest.remove_vertex(v);
    if (!rest.is_connected()) return "cut";
  }
  return is_planar ? "cut" : "cut-or-kuratowski";
}

bool is_kuratowski_graph(const TestGraph& graph) {
  for (std::size_t e = 0; e < graph.edges.size(); ++e) {
    TestGraph rest = graph;
    rest.edges.erase(rest.edges.begin() + static_cast<std::ptrdiff_t>(e));
    if (!embedding(rest)) return false;
  }
  return !embedding(graph);
}

}  // namespace halin::oracle
