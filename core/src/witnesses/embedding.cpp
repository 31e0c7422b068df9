#include <utility>

#include <halin/detail/large_array.hpp>
#include <halin/witnesses.hpp>

#include "witnesses/plane_graph.hpp"

namespace halin {

VertexLists embedding(const Reduction& reduction) {
  const detail::PlaneGraph plane(reduction);
  std::vector<Vertex> neighbours;
  std::vector<std::size_t> ends;
  detail::reserve_large(neighbours, plane.dart_count());
  detail::reserve_large(ends, reduction.vertex_count());
  for (Vertex v = 0; v < reduction.vertex_count(); ++v) {
    plane.around_vertex(v, [&](detail::Dart dart) { neighbours.push_back(plane.head(dart)); });
    ends.push_back(neighbours.size());
  }
  return {std::move(neighbours), std::move(ends)};
}

VertexLists faces(const Reduction& reduction) {
  return detail::PlaneGraph(reduction).faces().cycles;
}

}  // namespace halin
