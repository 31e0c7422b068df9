// The reducer: two rules and a work list. Not a public interface.
//
// Invariant: every step that applies, and has not been vetoed, has a corner of its triangle or its
// middle vertex on the work list. A step adds at most four vertices to the list, hence linear time.
#pragma once

#include <utility>

#include <halin/reduction.hpp>

namespace halin::detail {

/// `Work` is WorkGraph or SmallWorkGraph.
template <class Work, class Hooks>
class Reducer {
 public:
  Reducer(Work graph, Hooks& hooks) : graph_(std::move(graph)), hooks_(hooks) {}

  auto run() {
    while (graph_.has_work()) {
      const Vertex v = graph_.dequeue();
      if (!graph_.has_degree_3(v)) continue;
      const auto [x, y, z] = graph_.neighbours(v);
      if (!reduce_at(v, x, y, z) && !reduce_at(v, y, z, x)) reduce_at(v, z, x, y);
    }
    return graph_.kernel();
  }

 private:
  // Both rules need three vertices of degree 3 in a row; the edge xy tells which rule can apply.
  bool reduce_at(Vertex v, Vertex x, Vertex y, Vertex other) {
    if (!graph_.has_degree_3(x) || !graph_.has_degree_3(y)) return false;
    return graph_.has_edge(x, y) ? shrink_triangle(v, x, y, other) : shorten_fan(x, v, y, other);
  }

  bool shrink_triangle(Vertex p, Vertex q, Vertex r, Vertex a) {
    const Vertex b = graph_.third_neighbour(q, p, r);
    const Vertex c = graph_.third_neighbour(r, p, q);
    if (a == b || b == c || c == a) return false;
    const TriangleStep step{p, q, r, a, b, c};
    if (!hooks_.triangle(step)) return false;
    graph_.apply(step);
    for (const Vertex v : {p, a, b, c}) graph_.enqueue(v);
    return true;
  }

  bool shorten_fan(Vertex p, Vertex q, Vertex r, Vertex s) {
    if (!graph_.has_edge(p, s) || !graph_.has_edge(r, s)) return false;
    const PathStep step{p, q, r, s};
    if (!hooks_.path(step)) return false;
    graph_.apply(step);
    // If the apex has fallen to degree 3, it can now end a path with p or r in the middle; no other
    // middle has an apex to offer. Without those two, a trace could stop short of maximal.
    for (const Vertex v : {p, r, s}) graph_.enqueue(v);
    return true;
  }

  Work graph_;
  Hooks& hooks_;
};

}  // namespace halin::detail
