// The steps that can be undone in a plane graph, to make it grow.
#pragma once

#include <optional>

#include "witnesses/plane_graph.hpp"

namespace halin::detail {

/// Turns p, which has degree 3, into a triangle with the new vertices `next` and `next + 1`.
inline TriangleStep triangle_at(const PlaneGraph& plane, Vertex p, Vertex next) {
  const Dart first = PlaneGraph::first_dart(p);
  return {p, next, next + 1, plane.head(first), plane.head(first + 1), plane.head(first + 2)};
}

/// Puts the new vertex `next` on the edge of a dart, if its ends have degree 3 and its face is a
/// triangle, whose third corner becomes the apex.
inline std::optional<PathStep> path_at(const PlaneGraph& plane, Dart dart, Vertex next) {
  const Vertex p = plane.tail(dart);
  const Vertex r = plane.head(dart);
  const Dart onward = plane.next_around_face(dart);
  if (!plane.has_degree_3(p) || !plane.has_degree_3(r)) return std::nullopt;
  if (plane.head(plane.next_around_face(onward)) != p) return std::nullopt;
  return PathStep{p, next, r, plane.head(onward)};
}

}  // namespace halin::detail
