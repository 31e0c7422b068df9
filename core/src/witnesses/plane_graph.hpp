// An embedded graph that grows from K4 by undoing steps, each in constant time.
//
// A dart is an edge seen from one end. Every vertex v is born with degree 3 and the darts 3v,
// 3v + 1 and 3v + 2, in rotation order; the darts that it gains as an apex come after all of
// those. A step searches only at vertices of degree 3, so it looks at three adjacent darts.
#pragma once

#include <cassert>
#include <cstdint>
#include <vector>

#include <halin/reduction.hpp>

#include "reduction/k4.hpp"

namespace halin::detail {

using Dart = std::uint32_t;

class PlaneGraph {
 public:
  /// K4, with room for the vertices below `capacity`.
  PlaneGraph(std::size_t capacity, const K4& k4);

  /// The graph that was reduced. Throws std::domain_error unless it is D3-reducible.
  explicit PlaneGraph(const Reduction& reduction);

  void operator()(const TriangleStep& step);
  void operator()(const PathStep& step);

  static Dart first_dart(Vertex v) { return 3 * v; }
  std::size_t dart_count() const { return darts_.size(); }
  Vertex head(Dart dart) const { return darts_[dart].head; }
  Vertex tail(Dart dart) const { return head(twin(dart)); }
  Dart twin(Dart dart) const { return darts_[dart].twin; }
  Dart next_around_vertex(Dart dart) const { return darts_[dart].next; }
  Dart next_around_face(Dart dart) const { return next_around_vertex(twin(dart)); }

  bool has_degree_3(Vertex v) const {
    const Dart first = first_dart(v);
    return darts_[first].next == first + 1 && darts_[first + 1].next == first + 2 &&
           darts_[first + 2].next == first;
  }

  /// The dart from v, which has degree 3, to its neighbour w.
  Dart dart(Vertex v, Vertex w) const {
    assert(has_degree_3(v));
    const Dart first = first_dart(v);
    const Dart found = first + Dart{head(first + 1) == w} + 2 * Dart{head(first + 2) == w};
    assert(head(found) == w);
    return found;
  }

  /// Calls `visit` on each dart that leaves v, in rotation order.
  template <class Visit>
  void around_vertex(Vertex v, Visit visit) const {
    Dart dart = first_dart(v);
    do {
      visit(dart);
      dart = next_around_vertex(dart);
    } while (dart != first_dart(v));
  }

  /// Each edge once, lower end first. All vertices below the capacity must be there.
  std::vector<Edge> edges() const;

  /// The faces as cycles of vertices, and the number of each dart's face.
  struct Faces {
    VertexLists cycles;
    std::vector<Vertex> of_dart;
  };
  Faces faces() const;

 private:
  struct Links {
    Vertex head;
    Dart twin, next;
  };

  void create(Vertex v);
  void connect(Dart from_u, Vertex u, Dart from_v, Vertex v);

  std::vector<Links> darts_;
};

}  // namespace halin::detail
