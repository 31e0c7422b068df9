#include <bit>

#include <halin/detail/large_array.hpp>
#include <halin/detail/work_graph.hpp>

namespace halin::detail {

WorkGraph::WorkGraph(const Graph& graph)
    : cells_(large_array<Cell>(graph.vertex_count())),
      edge_count_(graph.edge_count()),
      queue_(large_array<Vertex>(std::bit_ceil(graph.vertex_count()))),
      queue_mask_(queue_.size() - 1) {
  const auto add_neighbour = [this](Vertex v, Vertex w) {
    Cell& cell = cells_[v];
    cell = {cell.state + 1, w, cell.first, cell.all ^ w};
  };
  const std::span<const Edge> edges = graph.edges();
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (i + cell_lookahead < edges.size()) {
      prefetch(&cells_[edges[i + cell_lookahead].u]);
      prefetch(&cells_[edges[i + cell_lookahead].v]);
    }
    add_neighbour(edges[i].u, edges[i].v);
    add_neighbour(edges[i].v, edges[i].u);
  }
  for (Vertex v = 0; v < cells_.size(); ++v) enqueue(v);
}

Kernel WorkGraph::kernel() const {
  Kernel kernel{{}, edge_count_};
  for (Vertex v = 0; v < cells_.size(); ++v) {
    if (cells_[v].state != removed) kernel.vertices.push_back(v);
  }
  return kernel;
}

}  // namespace halin::detail
