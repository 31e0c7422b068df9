// Follows the edges of a D3-reducible graph forwards through its trace. An edge keeps its number
// when a step moves it: pb and pc stand for qb and rc, and pr stands for qr. As in the reducer, a
// vertex keeps two of its edges and the XOR of all. Not a public interface.
#pragma once

#include <array>
#include <utility>
#include <vector>

#include <halin/reduction.hpp>

namespace halin::detail {

using EdgeNumber = std::uint32_t;

class EdgeTracker {
 public:
  EdgeTracker(std::size_t vertex_count, std::vector<Edge> edges)
      : original_(std::move(edges)), ends_(original_), at_(vertex_count) {
    for (EdgeNumber e = 0; e < ends_.size(); ++e) {
      for (const Vertex v : {ends_[e].u, ends_[e].v}) {
        at_[v] = {at_[v].degree + 1, e, at_[v].first, at_[v].all ^ e};
      }
    }
  }

  /// The edges as they were at the start.
  const std::vector<Edge>& original() const { return original_; }

  /// The original end of e on the side of its present end v.
  Vertex original_end(EdgeNumber e, Vertex v) const {
    return ends_[e].u == v ? original_[e].u : original_[e].v;
  }

  Vertex other_end(EdgeNumber e, Vertex v) const { return ends_[e].u ^ ends_[e].v ^ v; }
  bool has_degree_3(Vertex v) const { return at_[v].degree == 3; }

  // In these three, v has degree 3.
  std::array<EdgeNumber, 3> edges(Vertex v) const {
    return {at_[v].first, at_[v].second, at_[v].all ^ at_[v].first ^ at_[v].second};
  }
  EdgeNumber edge(Vertex v, Vertex w) const {
    const auto [x, y, z] = edges(v);
    if (other_end(x, v) == w) return x;
    return other_end(y, v) == w ? y : z;
  }
  EdgeNumber third_edge(Vertex v, Vertex x, Vertex y) const {
    return at_[v].all ^ edge(v, x) ^ edge(v, y);
  }

  void apply(const TriangleStep& step) {
    const auto [p, q, r, a, b, c] = step;
    reach(p, edge(p, a), moved(edge(q, b), q, p), moved(edge(r, c), r, p));
  }

  void apply(const PathStep& step) {
    const auto [p, q, r, s] = step;
    at_[s] = {at_[s].degree - 1, edge(p, s), edge(r, s), at_[s].all ^ edge(q, s)};
    const EdgeNumber outward = third_edge(p, q, s);
    reach(p, outward, at_[s].first, moved(edge(q, r), q, p));
  }

 private:
  struct Edges {
    std::uint32_t degree;
    EdgeNumber first, second, all;
  };

  EdgeNumber moved(EdgeNumber e, Vertex from, Vertex to) {
    (ends_[e].u == from ? ends_[e].u : ends_[e].v) = to;
    return e;
  }

  void reach(Vertex v, EdgeNumber x, EdgeNumber y, EdgeNumber z) { at_[v] = {3, x, y, x ^ y ^ z}; }

  std::vector<Edge> original_;
  std::vector<Edge> ends_;
  std::vector<Edges> at_;
};

}  // namespace halin::detail
