// Which decompositions survive the reversal of a trace.
//
// K4 has four decompositions, one for each choice of its centre, and every decomposition of a
// Halin graph reduces to one of them. All four are followed at once, as four bits a vertex that
// say "is an inner node of the tree".
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include <halin/detail/large_array.hpp>
#include <halin/recognize.hpp>

#include "reduction/k4.hpp"

namespace halin::detail {

template <class Bytes>
class CentreChoicesIn {
 public:
  /// It takes a zero for each vertex.
  CentreChoicesIn(Bytes zeros, const K4& k4) : inner_(std::move(zeros)) {
    for (unsigned i = 0; i < 4; ++i) inner_[k4[i]] = static_cast<std::uint8_t>(1U << i);
  }

  // Only a leaf can grow into a triangle. The corner next to its parent becomes an inner node.
  void operator()(const TriangleStep& step) {
    surviving_ &= ~inner(step.p);
    inner_[step.p] = inner_[step.a];
    inner_[step.q] = inner_[step.b];
    inner_[step.r] = inner_[step.c];
  }

  // A new leaf goes between two leaves with a common parent. Asking that the apex be inner is the
  // paper's special case: in K4 alone, p, r and s could all be leaves.
  void operator()(const PathStep& step) {
    surviving_ &= inner(step.s) & ~inner(step.p) & ~inner(step.r);
  }

  bool any_survives() const { return surviving_ != 0; }
  bool survives(unsigned centre) const { return (surviving_ >> centre & 1U) != 0; }

 private:
  unsigned inner(Vertex v) const { return inner_[v]; }

  Bytes inner_;
  unsigned surviving_ = 0b1111;
};

struct CentreChoices : CentreChoicesIn<std::vector<std::uint8_t>> {
  CentreChoices(std::size_t vertex_count, const K4& k4)
      : CentreChoicesIn(large_array<std::uint8_t>(vertex_count), k4) {}
};

/// The verdict on a graph that so many steps took to K4.
constexpr Verdict verdict_at_k4(std::size_t vertex_count, std::size_t steps, bool has_centre) {
  // D3a removes two vertices and D3b one, so the length of the trace tells which rules it uses.
  const std::size_t removed = vertex_count - 4;
  return {.halin = has_centre,
          .d3_reducible = true,
          .wheel = removed == steps,
          .dual_3_tree = removed == 2 * steps};
}

}  // namespace halin::detail
