// The sum, over all tours, of the product of the weights of their edges, in any semiring.
//
// The trace is followed forwards. Each vertex of degree 3 stands for a part of the graph that three
// edges leave. A tour uses two of them, so the part has one value for each edge that is left out.
// A part that D3b has made is a stretch of the rim of a wheel, and its edge to the apex stands for
// many spokes. It has a fourth value, for the tours that use two of those spokes and both rim
// edges.
#pragma once

#include <memory>
#include <optional>

#include <halin/detail/edge_tracker.hpp>

namespace halin::detail {

/// A Semiring has a type Value, and zero(), one(), weight(edge), plus(a, b) and times(a, b).
template <class Semiring>
class TourSum {
 public:
  using Value = typename Semiring::Value;

  TourSum(const Graph& graph, Semiring& semiring)
      : ring_(semiring),
        tracker_(graph.vertex_count(), {graph.edges().begin(), graph.edges().end()}),
        parts_(graph.vertex_count()),
        is_in_a_part_(graph.edge_count()) {}

  Value over(const Reduction& reduction) {
    for (const Step& step : reduction.trace()) {
      std::visit([this](const auto& either) { this->merge(either); }, step);
    }
    return over_k4(reduction.kernel().vertices);
  }

 private:
  struct Part {
    std::array<EdgeNumber, 3> edges;
    std::array<Value, 3> without;  // Each of those.
    std::optional<Vertex> apex = {};
    Value with_two_spokes = {};
  };

  // The value of v if the tour leaves out its edge to w.
  Value without(Vertex v, Vertex w) const {
    if (!parts_[v]) return ring_.one();
    const auto& edges = parts_[v]->edges;
    const auto found = std::ranges::find(edges, tracker_.edge(v, w));
    return parts_[v]->without[static_cast<std::size_t>(found - edges.begin())];
  }

  Value with_two_spokes(Vertex v, Vertex apex) const {
    return parts_[v] && parts_[v]->apex == apex ? parts_[v]->with_two_spokes : ring_.zero();
  }

  // The weight of a spoke counts once, in the first part that has it.
  Value weight(Vertex v, Vertex w) const {
    const EdgeNumber edge = tracker_.edge(v, w);
    return is_in_a_part_[edge] ? ring_.one() : ring_.weight(edge);
  }

  Value times(Value first, const auto&... others) {
    ((first = ring_.times(first, others)), ...);
    return first;
  }

  Value plus(Value first, const auto&... others) {
    ((first = ring_.plus(first, others)), ...);
    return first;
  }

  // The tours that enter the triangle at y and leave it at z. They visit x between the two, or
  // from within one of them.
  Value through_triangle(Vertex x, Vertex outside_x, Vertex y, Vertex z) {
    return plus(
        times(without(x, outside_x), without(y, z), without(z, y), weight(x, y), weight(x, z)),
        times(with_two_spokes(y, x), without(z, x), weight(y, z)),
        times(with_two_spokes(z, x), without(y, x), weight(y, z)));
  }

  void merge(const TriangleStep& step) {
    const auto [p, q, r, a, b, c] = step;
    parts_[p] =
        std::make_unique<Part>(Part{{tracker_.edge(p, a), tracker_.edge(q, b), tracker_.edge(r, c)},
                                    {through_triangle(p, a, q, r), through_triangle(q, b, r, p),
                                     through_triangle(r, c, p, q)}});
    parts_[q].reset();
    parts_[r].reset();
    tracker_.apply(step);
  }

  // The rim runs a, p, q, r.
  void merge(const PathStep& step) {
    const auto [p, q, r, s] = step;
    const Vertex a = tracker_.other_end(tracker_.third_edge(p, q, s), p);
    const Value along_p = times(without(p, s), weight(p, q));
    const Value along_q = times(without(q, s), weight(p, q));
    parts_[p] = std::make_unique<Part>(
        Part{{tracker_.edge(p, s), tracker_.edge(p, a), tracker_.edge(q, r)},
             {times(along_p, without(q, s)), times(weight(p, s), without(p, a), along_q),
              times(along_p, without(q, r), weight(q, s))},
             s,
             plus(times(without(p, q), weight(p, s), weight(q, s), without(q, p)),
                  times(with_two_spokes(p, s), along_q), times(along_p, with_two_spokes(q, s)))});
    parts_[q].reset();
    is_in_a_part_[tracker_.edge(p, s)] = true;
    tracker_.apply(step);
  }

  // A tour of K4 leaves out two opposite edges, or visits an apex from within a part.
  Value over_k4(std::span<const Vertex> k4) {
    Value sum = ring_.zero();
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 1; j < 4; ++j) {
        const Vertex x = k4[i], s = k4[i ^ j], y = k4[i ^ (j % 3 + 1)], z = k4[i ^ j ^ (j % 3 + 1)];
        sum = plus(sum, times(with_two_spokes(x, s), without(y, s), without(z, s), weight(x, y),
                              weight(y, z), weight(z, x)));
        if (i > 0) continue;
        sum = plus(sum, times(without(x, s), without(s, x), without(y, z), without(z, y),
                              weight(x, y), weight(y, s), weight(s, z), weight(z, x)));
      }
    }
    return sum;
  }

  Semiring& ring_;
  EdgeTracker tracker_;
  std::vector<std::unique_ptr<Part>> parts_;  // None for a vertex that stands only for itself.
  std::vector<bool> is_in_a_part_;
};

}  // namespace halin::detail
