#include <stdexcept>

#include <halin/certify.hpp>
#include <halin/detail/planarity.hpp>
#include <halin/detail/verdicts.hpp>

#include "explain/cuts.hpp"

namespace halin {

Explanation explain(const Graph& graph) {
  using Kind = Explanation::Kind;
  const std::size_t n = graph.vertex_count();
  if (n < 4) return {Kind::too_small};
  if (const auto low = detail::low_degree(graph)) return {Kind::low_degree, {low->vertex}};
  if (graph.edge_count() > 2 * n - 2) return {Kind::too_dense};

  // A D3-reducible graph is planar and has no cut, and its trace has the rest.
  if (const Reduction reduction = reduce(graph); reduction.kernel().is_k4()) {
    std::vector<Decomposition> found = decompositions(reduction);
    if (!found.empty()) return {Kind::leaf_cycle, std::move(found[0].leaf_cycle)};
    return {.kind = Kind::no_leaf_face, .embedding = embedding(reduction)};
  }
  if (auto cut = detail::cut_of_at_most_one(graph)) return {Kind::cut, std::move(*cut)};

  constexpr std::size_t most_vertices = 1'000'000;
  if (n > most_vertices) {
    throw std::length_error("explaining this graph needs a planarity test, which is limited to " +
                            std::to_string(most_vertices) + " vertices");
  }
  std::optional<VertexLists> rotations = detail::planar_embedding(graph);
  if (!rotations) return {.kind = Kind::kuratowski, .edges = detail::kuratowski_subgraph(graph)};
  if (auto cut = detail::cut_of_two(*rotations)) return {Kind::cut, std::move(*cut)};
  return {.kind = Kind::no_leaf_face, .embedding = std::move(*rotations)};
}

}  // namespace halin
