// Each inner node is a weighted mean of its neighbours, which by Tutte's theorem, in Floater's
// form, gives a plane drawing. On a tree the equations solve in one pass up and one pass down.
// Equal weights would crowd the nodes against the circle; these space each long branch evenly.
#include <algorithm>

#include "moebius.hpp"
#include "rooted_tree.hpp"

namespace halin {
namespace {

using detail::Complex;

struct Subtree {
  double height = 0;
  double leaves = 0;
};

std::vector<Subtree> subtrees(const detail::RootedTree& tree, std::span<const Vertex> bottom_up) {
  std::vector<Subtree> below(bottom_up.size() + 1);
  for (const Vertex v : bottom_up) {
    below[v].leaves = std::max(below[v].leaves, 1.0);
    Subtree& above = below[tree.parent(v)];
    above = {std::max(above.height, below[v].height + 1), above.leaves + below[v].leaves};
  }
  return below;
}

// The node with no more than half of the leaves in any direction.
Vertex centroid(const detail::RootedTree& tree, std::size_t leaf_count) {
  const std::vector<Vertex> order = tree.bottom_up();
  const std::vector<Subtree> below = subtrees(tree, order);
  const auto heavy = std::ranges::find_if(
      order, [&](Vertex v) { return 2 * below[v].leaves > static_cast<double>(leaf_count); });
  return heavy != order.end() ? *heavy : tree.parent(order.back());
}

std::vector<Complex> positions(const Decomposition& decomposition) {
  const std::vector<Vertex>& leaves = decomposition.leaf_cycle;
  detail::RootedTree tree(decomposition);
  const Vertex root = centroid(tree, leaves.size());
  tree.root_at(root);
  const std::vector<Vertex> order = tree.bottom_up();
  const std::vector<Subtree> below = subtrees(tree, order);

  // Going up, a node is at `fixed + pull * parent`. Until it is done, those sum up its children.
  std::vector<Complex> fixed(below.size());
  std::vector<double> pull(below.size());
  for (std::size_t i = 0; i < leaves.size(); ++i) {
    fixed[leaves[i]] = Complex(0, 1) * detail::turn(static_cast<double>(i), leaves.size());
  }
  for (const Vertex v : order) {
    if (below[v].height > 0) {
      const double to_parent = 1 / (below[v].height + 1.5);
      const double rest = 1 - (1 - to_parent) * pull[v];
      fixed[v] *= (1 - to_parent) / rest;
      pull[v] = to_parent / rest;
    }
    const double share = below[v].leaves / below[tree.parent(v)].leaves;
    fixed[tree.parent(v)] += share * fixed[v];
    pull[tree.parent(v)] += share * pull[v];
  }
  fixed[root] /= 1 - pull[root];
  for (auto v = order.rbegin(); v != order.rend(); ++v)
    fixed[*v] += pull[*v] * fixed[tree.parent(*v)];
  return fixed;
}

}  // namespace

Drawing radial_drawing(const Decomposition& decomposition) {
  const std::vector<Complex> at = positions(decomposition);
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
