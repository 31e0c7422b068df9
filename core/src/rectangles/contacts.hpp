// Which rectangle touches which, and on which side: Kant and He's regular edge labelling.
#pragma once

#include <vector>

#include <halin/graph.hpp>

namespace halin::detail {

/// The four vertices around the outside.
struct Compass {
  Vertex west, south, east, north;
};

/// Each edge is in one of the lists.
struct Contacts {
  std::vector<Edge> beside;   ///< u is to the left of v.
  std::vector<Edge> stacked;  ///< u is below v.
};

/// `rotations` is a triangulation without a separating triangle. Its edge from west to east is left
/// out. The rotation of west has south, east and north in a row. O(n).
Contacts contacts_of(const VertexLists& rotations, Compass outer);

}  // namespace halin::detail
