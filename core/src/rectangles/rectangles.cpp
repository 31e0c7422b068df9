// A new vertex in each face with more than three sides makes a triangulation, whose rectangles tile
// a box. Leaving out those of the new vertices gives the graph's own.
#include <algorithm>

#include <halin/detail/arcs.hpp>
#include <halin/rectangles.hpp>

#include "rectangles/contacts.hpp"
#include "witnesses/plane_graph.hpp"

namespace halin {
namespace {

// The new vertices come after the others.
VertexLists triangulation(const Reduction& reduction) {
  const detail::PlaneGraph plane(reduction);
  const detail::PlaneGraph::Faces faces = plane.faces();
  std::vector<Vertex> centre(faces.cycles.size());
  auto next = static_cast<Vertex>(reduction.vertex_count());
  for (std::size_t face = 0; face < centre.size(); ++face)
    centre[face] = faces.cycles[face].size() > 3 ? next++ : 0;

  VertexLists rotations;
  std::vector<Vertex> around;
  for (Vertex v = 0; v < reduction.vertex_count(); ++v) {
    around.clear();
    plane.around_vertex(v, [&](detail::Dart dart) {
      if (const Vertex added = centre[faces.of_dart[dart]]; added != 0) around.push_back(added);
      around.push_back(plane.head(dart));
    });
    rotations.push_back(around);
  }
  for (std::size_t face = 0; face < centre.size(); ++face) {
    around.assign(faces.cycles[face].rbegin(), faces.cycles[face].rend());
    if (centre[face] != 0) rotations.push_back(around);
  }
  return rotations;
}

// With the largest face outside, the picture has the smallest holes.
detail::Compass compass_of(const VertexLists& rotations, Vertex first_added) {
  Vertex west = first_added;
  for (Vertex v = first_added; v < rotations.size(); ++v) {
    if (rotations[v].size() > rotations[west].size()) west = v;
  }
  return {west, rotations[west][0], rotations[west][1], rotations[west][2]};
}

// Along one axis, each rectangle has two sides.
Vertex low_side(Vertex v) { return 2 * v; }
Vertex high_side(Vertex v) { return 2 * v + 1; }

// Sides that touch lie on one line, which is named after the first of them.
std::vector<Vertex> lines_of_sides(std::size_t side_count, std::span<const Edge> along) {
  std::vector<Edge> arcs;
  arcs.reserve(2 * along.size());
  for (const auto [u, v] : along)
    arcs.insert(arcs.end(), {{high_side(u), low_side(v)}, {low_side(v), high_side(u)}});
  const VertexLists touching = detail::arcs_by_tail(side_count, arcs);
  constexpr Vertex unknown = ~Vertex{0};
  std::vector<Vertex> line(side_count, unknown), stack;
  for (Vertex first = 0; first < side_count; ++first) {
    for (stack = {first}; !stack.empty();) {
      const Vertex side = stack.back();
      stack.pop_back();
      if (line[side] != unknown) continue;
      line[side] = first;
      stack.insert(stack.end(), touching[side].begin(), touching[side].end());
    }
  }
  return line;
}

// For each node, the length of the longest path that ends there.
std::vector<Vertex> longest_paths(std::size_t node_count, std::span<const Edge> arcs) {
  const VertexLists heads = detail::arcs_by_tail(node_count, arcs);
  std::vector<Vertex> waiting(node_count), length(node_count), ready;
  for (const Edge arc : arcs) ++waiting[arc.v];
  for (Vertex v = 0; v < node_count; ++v) {
    if (waiting[v] == 0) ready.push_back(v);
  }
  for (std::size_t i = 0; i < ready.size(); ++i) {
    for (const Vertex head : heads[ready[i]]) {
      length[head] = std::max(length[head], length[ready[i]] + 1);
      if (--waiting[head] == 0) ready.push_back(head);
    }
  }
  return length;
}

// The coordinate of each side. Rectangles that touch `across` the axis must overlap along it.
std::vector<Vertex> coordinates(std::size_t count, std::span<const Edge> along,
                                std::span<const Edge> across) {
  std::vector<Vertex> line = lines_of_sides(2 * count, along);
  std::vector<Edge> is_less;
  is_less.reserve(count + 2 * across.size());
  const auto overlap = [&](Vertex u, Vertex v) {
    is_less.push_back({line[low_side(u)], line[high_side(v)]});
  };
  for (Vertex v = 0; v < count; ++v) overlap(v, v);
  for (const auto [u, v] : across) {
    overlap(u, v);
    overlap(v, u);
  }
  const std::vector<Vertex> of_line = longest_paths(2 * count, is_less);
  for (Vertex& side : line) side = of_line[side];
  return line;
}

}  // namespace

std::vector<Rectangle> rectangles(const Reduction& reduction) {
  const auto n = static_cast<Vertex>(reduction.vertex_count());
  const VertexLists rotations = triangulation(reduction);
  if (n == 4) return {{0, 0, 1, 1}, {1, 0, 2, 1}, {0, 1, 1, 2}, {1, 1, 2, 2}};
  const auto [beside, stacked] = detail::contacts_of(rotations, compass_of(rotations, n));
  const std::vector<Vertex> x = coordinates(rotations.size(), beside, stacked);
  const std::vector<Vertex> y = coordinates(rotations.size(), stacked, beside);
  std::vector<Rectangle> result(n);
  for (Vertex v = 0; v < n; ++v) {  // The first column is that of west, which is left out.
    result[v] = {x[low_side(v)] - 1, y[low_side(v)], x[high_side(v)] - 1, y[high_side(v)]};
  }
  return result;
}

}  // namespace halin
