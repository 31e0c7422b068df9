#include <halin/witnesses.hpp>

#include "reduction/k4.hpp"
#include "witnesses/ring.hpp"

namespace halin {
namespace {

struct GrowingCycle {
  detail::Ring ring;

  void operator()(const TriangleStep& step) {
    const auto [before, entry, spare, exit, after] = ring.passage(step);
    ring.join({before, entry, spare, exit, after});
  }

  // p has degree 3, so a Hamiltonian cycle that avoids pr uses ps.
  void operator()(const PathStep& step) {
    if (!ring.subdivide(step.p, step.q, step.r)) ring.subdivide(step.p, step.q, step.s);
  }
};

}  // namespace

std::vector<Vertex> hamiltonian_cycle(const Reduction& reduction) {
  const auto [a, b, c, d] = detail::k4_of(reduction);
  GrowingCycle cycle{detail::Ring(reduction.vertex_count())};
  cycle.ring.join({a, b, c, d, a});
  reverse(reduction, cycle);
  return cycle.ring.list_from(0);
}

}  // namespace halin
