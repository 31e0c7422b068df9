// The tree of a decomposition, as parents and a bottom-up order, without recursion.
#pragma once

#include <utility>
#include <vector>

#include <halin/witnesses.hpp>

namespace halin::detail {

class RootedTree {
 public:
  explicit RootedTree(const Decomposition& decomposition)
      : leaves_(decomposition.leaf_cycle), parent_(decomposition.tree.size() + 1) {
    for (Vertex v = 0; v < parent_.size(); ++v) parent_[v] = v;
    for (const auto [parent, child] : decomposition.tree) parent_.at(child) = parent;
  }

  Vertex parent(Vertex v) const { return parent_[v]; }

  /// Makes an inner node the root, which is its own parent.
  void root_at(Vertex root) {
    for (Vertex below = root, v = root;;) {
      const Vertex above = std::exchange(parent_[v], below);
      if (above == v) return;
      below = std::exchange(v, above);
    }
  }

  /// All vertices but the root, each after its children. The leaves come in the cycle's order.
  std::vector<Vertex> bottom_up() const {
    std::vector<Vertex> children_left(parent_.size());
    for (const Vertex parent : parent_) ++children_left[parent];  // The root never reaches 0.
    std::vector<Vertex> order;
    order.reserve(parent_.size());
    for (Vertex v : leaves_) {
      do {
        order.push_back(v);
        v = parent_[v];
      } while (--children_left[v] == 0);
    }
    return order;
  }

 private:
  const std::vector<Vertex>& leaves_;
  std::vector<Vertex> parent_;
};

}  // namespace halin::detail
