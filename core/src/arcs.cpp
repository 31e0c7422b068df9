#include <utility>

#include <halin/detail/arcs.hpp>

namespace halin::detail {

VertexLists arcs_by_tail(std::size_t vertex_count, std::span<const Edge> arcs) {
  std::vector<std::size_t> next_free(vertex_count);
  for (const Edge arc : arcs) ++next_free[arc.u];
  std::size_t total = 0;
  for (std::size_t& slot : next_free) total += std::exchange(slot, total);
  std::vector<Vertex> heads(total);
  for (const Edge arc : arcs) heads[next_free[arc.u]++] = arc.v;
  return {std::move(heads), std::move(next_free)};
}

std::optional<Edge> one_way_arc(std::size_t vertex_count, std::span<const Edge> arcs) {
  std::vector reversed(arcs.begin(), arcs.end());
  for (Edge& arc : reversed) std::swap(arc.u, arc.v);
  const VertexLists heads = arcs_by_tail(vertex_count, arcs);
  const VertexLists tails = arcs_by_tail(vertex_count, reversed);
  std::vector<Vertex> points_at(vertex_count, ~Vertex{0});
  for (Vertex u = 0; u < vertex_count; ++u) {
    for (const Vertex v : tails[u]) points_at[v] = u;
    for (const Vertex v : heads[u]) {
      if (points_at[v] != u) return Edge{u, v};
    }
  }
  return std::nullopt;
}

}  // namespace halin::detail
