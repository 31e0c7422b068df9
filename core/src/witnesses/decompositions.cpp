// One reversal finds the centres of K4 that survive; one more for each grows its tree and cycle.
#include <halin/witnesses.hpp>

#include "reduction/centre_choices.hpp"
#include "witnesses/ring.hpp"

namespace halin {
namespace {

class GrowingDecomposition {
 public:
  GrowingDecomposition(std::size_t vertex_count, const detail::K4& k4, unsigned centre)
      : leaves_(vertex_count),
        parent_(detail::large_array<Vertex>(vertex_count, k4[centre])),
        some_leaf_(k4[(centre + 1) % 4]) {
    leaves_.join({some_leaf_, k4[(centre + 2) % 4], k4[(centre + 3) % 4], some_leaf_});
  }

  void operator()(const TriangleStep& step) {
    const auto [before, entry, spare, exit, after] = leaves_.passage(step);
    leaves_.join({before, entry, exit, after});
    parent_[spare] = parent_[step.p];
    parent_[entry] = parent_[exit] = spare;
    some_leaf_ = entry;
  }

  void operator()(const PathStep& step) {
    leaves_.subdivide(step.p, step.q, step.r);
    parent_[step.q] = step.s;
  }

  Decomposition result() const {
    Decomposition decomposition{leaves_.list_from(some_leaf_), {}};
    detail::reserve_large(decomposition.tree, parent_.size() - 1);
    for (Vertex v = 0; v < parent_.size(); ++v) {
      if (parent_[v] != v) decomposition.tree.push_back({parent_[v], v});
    }
    return decomposition;
  }

 private:
  detail::Ring leaves_;
  std::vector<Vertex> parent_;  // The centre is its own parent.
  Vertex some_leaf_;
};

}  // namespace

std::vector<Decomposition> decompositions(const Reduction& reduction) {
  if (!reduction.kernel().is_k4()) return {};
  const detail::K4 k4 = detail::k4_of(reduction);
  detail::CentreChoices choices(reduction.vertex_count(), k4);
  reverse(reduction, choices);

  std::vector<Decomposition> all;
  for (unsigned centre = 0; centre < 4; ++centre) {
    if (!choices.survives(centre)) continue;
    GrowingDecomposition growing(reduction.vertex_count(), k4, centre);
    reverse(reduction, growing);
    all.push_back(growing.result());
  }
  return all;
}

}  // namespace halin
