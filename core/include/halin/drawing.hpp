// Drawings without crossings, inside the unit circle.
#pragma once

#include <vector>

#include <halin/graph.hpp>
#include <halin/reduction.hpp>
#include <halin/witnesses.hpp>

namespace halin {

/// A point of the plane; y goes up.
struct Point {
  double x, y;
};

/// An edge, drawn as the circular arc or the segment through its ends and a point between them.
struct Arc {
  Edge edge;
  Point through;
};

/// A circle of the packing.
struct Circle {
  Point centre;
  double radius;
};

/// A place for each vertex, and a curve for each edge.
struct Drawing {
  std::vector<Point> vertices;
  std::vector<Arc> edges;
  std::vector<Circle> packing;  ///< Empty, or a circle in each face of faces().
};

/// The planar Lombardi drawing: the arcs meet each vertex at equal angles. The circles of two faces
/// touch at the `through` point of their edge, and the outer face has the unit circle. Throws
/// std::domain_error unless the graph is D3-reducible, and std::range_error if an edge is shorter
/// than 1e-9, where doubles no longer hold its angles. Expected O(n).
Drawing lombardi_drawing(const Reduction& reduction);

/// Straight edges, with the leaves evenly spaced on the unit circle. `decomposition` must be from
/// decompositions(). Throws std::range_error if an edge is shorter than 1e-9. O(n).
Drawing radial_drawing(const Decomposition& decomposition);

}  // namespace halin
