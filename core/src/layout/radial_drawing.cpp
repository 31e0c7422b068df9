// The tree is placed from its centre outwards. A branch owns the wedge between its parent and its
// leaves, and the wedges of siblings do not overlap. A node goes inside its wedge, short of the
// chord across the leaves of each child, so that the children's wedges are convex parts of its own.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include <halin/drawing.hpp>

#include "layout/moebius.hpp"
#include "structure/rooted_tree.hpp"

namespace halin {
namespace {

using detail::Complex;

struct Branch {
  double height = 0;
  double leaves = 0;
  Complex sum = 0;  // Of the leaves' positions, so it points at the middle of their arc.

  Complex middle() const { return sum / std::abs(sum); }
};

double dot(Complex a, Complex b) { return (a * std::conj(b)).real(); }

class RadialLayout {
 public:
  explicit RadialLayout(const Decomposition& decomposition)
      : leaves_(decomposition.leaf_cycle),
        tree_(decomposition),
        neighbours_(adjacency(Graph(decomposition.tree.size() + 1, decomposition.tree))),
        at_(neighbours_.size()) {
    for (std::size_t i = 0; i < leaves_.size(); ++i) {
      at_[leaves_[i]] = Complex(0, 1) * detail::turn(static_cast<double>(i), leaves_.size());
    }
  }

  std::vector<Complex> positions() && {
    tree_.root_at(centroid());
    const std::vector<Vertex> order = measure_branches();
    for (auto v = order.rbegin(); v != order.rend(); ++v) {
      if (branches_[*v].height > 0) place(*v);
    }
    return std::move(at_);
  }

 private:
  // Returns the vertices bottom up.
  std::vector<Vertex> measure_branches() {
    branches_.assign(at_.size(), {});
    for (const Vertex leaf : leaves_) branches_[leaf] = {0, 1, at_[leaf]};
    std::vector<Vertex> order = tree_.bottom_up();
    for (const Vertex v : order) {
      const auto [height, leaves, sum] = branches_[v];
      Branch& above = branches_[tree_.parent(v)];
      above = {std::max(above.height, height + 1), above.leaves + leaves, above.sum + sum};
    }
    return order;
  }

  // The node with no more than half of the leaves in any direction.
  Vertex centroid() {
    const std::vector<Vertex> order = measure_branches();
    const auto heavy = std::ranges::find_if(order, [&](Vertex v) {
      return 2 * branches_[v].leaves > static_cast<double>(leaves_.size());
    });
    return heavy != order.end() ? *heavy : tree_.parent(order.back());
  }

  double half_angle(const Branch& branch) const {
    return std::numbers::pi * (branch.leaves - 1) / static_cast<double>(leaves_.size());
  }

  void place(Vertex v) {
    const Branch& branch = branches_[v];
    const Complex start = at_[tree_.parent(v)];
    const Complex way = branch.middle() - start;
    // A tall branch takes even strides, and a narrow one stays near its leaves.
    const double stand_off =
        (1.6 + 0.4 * branch.height) * half_angle(branch) + 0.02 * branch.height;
    double part = std::max(1 / (branch.height + 0.9), 1 - stand_off / std::abs(way));
    for (const Vertex w : neighbours_[v]) {
      const Branch& child = branches_[w];
      if (w == tree_.parent(v) || child.height == 0) continue;
      const double gap = std::cos(half_angle(child)) - dot(start, child.middle());
      const double approach = dot(way, child.middle());
      if (part * approach > 0.6 * gap) part = 0.6 * gap / approach;
    }
    at_[v] = start + part * way;
  }

  const std::vector<Vertex>& leaves_;
  detail::RootedTree tree_;
  VertexLists neighbours_;
  std::vector<Complex> at_;
  std::vector<Branch> branches_;
};

}  // namespace

Drawing radial_drawing(const Decomposition& decomposition) {
  const std::vector<Complex> at = RadialLayout(decomposition).positions();
  Drawing drawing;
  for (const Complex z : at) drawing.vertices.push_back(detail::to_point(z));
  const auto add = [&](Edge edge) {
    drawing.edges.push_back({edge, detail::to_point((at[edge.u] + at[edge.v]) / 2.0)});
  };
  for (const Edge edge : decomposition.tree) add(edge);
  Vertex last = decomposition.leaf_cycle.back();
  for (const Vertex leaf : decomposition.leaf_cycle) add({std::exchange(last, leaf), leaf});
  detail::require_precision(drawing);
  return drawing;
}

}  // namespace halin
