// From lists of choices to graphs. Every list gives a graph. Not a public interface.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <random>
#include <set>
#include <utility>
#include <vector>

#include <halin/proptests/test_graph.hpp>

namespace halin::proptests::detail {

using Choices = std::vector<std::uint32_t>;
using Vertices = std::vector<std::size_t>;
using Neighbours = std::vector<std::set<std::size_t>>;

// Takes one decision among `count` out of a choice, and leaves the rest for the next.
inline std::size_t decide(std::uint32_t& choice, std::size_t count) {
  const std::size_t decision = choice % count;
  choice /= static_cast<std::uint32_t>(count);
  return decision;
}

inline void join(Neighbours& graph, std::size_t u, std::size_t v) {
  graph.resize(std::max({graph.size(), u + 1, v + 1}));
  if (u == v) return;
  graph[u].insert(v);
  graph[v].insert(u);
}

inline void part(Neighbours& graph, std::size_t u, std::size_t v) {
  graph[u].erase(v);
  graph[v].erase(u);
}

inline void join_in_cycle(Neighbours& graph, const Vertices& cycle) {
  for (std::size_t i = 0; i < cycle.size(); ++i)
    join(graph, cycle[i], cycle[(i + 1) % cycle.size()]);
}

inline TestGraph shuffled(const Neighbours& graph, std::uint32_t seed) {
  std::minstd_rand random(seed);
  const auto shuffle = [&](auto& items) {  // std::shuffle differs between platforms.
    for (std::size_t i = 1; seed != 0 && i < items.size(); ++i)
      std::swap(items[i], items[random() % (i + 1)]);
  };
  Vertices label(graph.size());
  std::iota(label.begin(), label.end(), std::size_t{0});
  shuffle(label);
  TestGraph result{graph.size(), {}};
  for (std::size_t u = 0; u < graph.size(); ++u) {
    for (const std::size_t v : graph[u]) {
      if (u < v) result.edges.emplace_back(label[u], label[v]);
    }
  }
  shuffle(result.edges);
  return result;
}

inline TreeShape shape_for(std::uint32_t variant) { return static_cast<TreeShape>(variant % 4); }

// A plane tree with no vertex of degree 2, as ordered lists of children.
class PlaneTree {
 public:
  PlaneTree(TreeShape shape, const Choices& choices) : children_{{1, 2, 3}, {}, {}, {}} {
    for (std::uint32_t choice : choices) {
      const std::size_t kind = decide(choice, 4);
      const bool forks = shape == TreeShape::cubic || kind >= (shape == TreeShape::hubs ? 3 : 2);
      Vertices candidates;
      for (std::size_t v = 0; v < children_.size(); ++v) {
        if (children_[v].empty() == forks) candidates.push_back(v);
      }
      const std::size_t recent =
          shape != TreeShape::deep ? candidates.size() : 1 + std::size_t{forks};
      const std::size_t v = candidates[candidates.size() - 1 - decide(choice, recent)];
      for (int added = 0; added < (forks ? 2 : 1); ++added) {
        const auto place = static_cast<std::ptrdiff_t>(decide(choice, children_[v].size() + 1));
        children_[v].insert(children_[v].begin() + place, children_.size());
        children_.emplace_back();
      }
    }
  }

  Vertices leaves() const {
    Vertices found;
    for (Vertices stack{0}; !stack.empty();) {
      const std::size_t v = stack.back();
      stack.pop_back();
      if (children_[v].empty()) found.push_back(v);
      stack.insert(stack.end(), children_[v].begin(), children_[v].end());
    }
    return found;
  }

  Neighbours with_cycle(const Vertices& cycle) const {
    Neighbours graph;
    for (std::size_t v = 0; v < children_.size(); ++v) {
      for (const std::size_t child : children_[v]) join(graph, v, child);
    }
    join_in_cycle(graph, cycle);
    return graph;
  }

  Neighbours with_leaf_cycle() const { return with_cycle(leaves()); }

 private:
  std::vector<Vertices> children_;
};

inline Neighbours wheel(std::size_t n) {
  Neighbours graph;
  for (std::size_t v = 1; v < n; ++v) {
    join(graph, 0, v);
    join(graph, v, v % (n - 1) + 1);
  }
  return graph;
}

// The cube, K3,3, the pentagonal prism, the Petersen graph, the Wagner graph, and an octahedron
// with a vertex in a face.
inline Neighbours other_kernel(std::uint32_t variant) {
  const std::array<std::vector<Vertices>, 6> cycles{{
      {{0, 1, 2, 3}, {4, 5, 6, 7}, {0, 1, 5, 4}, {2, 3, 7, 6}},
      {{0, 1, 2, 3, 4, 5}, {0, 3}, {1, 4}, {2, 5}},
      {{0, 1, 2, 3, 4}, {5, 6, 7, 8, 9}, {0, 1, 6, 5}, {2, 3, 8, 7}, {4, 9}},
      {{0, 1, 2, 3, 4}, {5, 7, 9, 6, 8}, {0, 5}, {1, 6}, {2, 7}, {3, 8}, {4, 9}},
      {{0, 1, 2, 3, 4, 5, 6, 7}, {0, 1, 5, 4}, {2, 3, 7, 6}},
      {{0, 1, 2, 3, 4, 5}, {0, 2, 4}, {1, 3, 5}, {6, 0, 1}, {6, 2}},
  }};
  Neighbours graph;
  for (const Vertices& cycle : cycles[variant % cycles.size()]) join_in_cycle(graph, cycle);
  return graph;
}

// Undoes a step for each choice: D3b where that is allowed, possible and chosen, and otherwise D3a.
inline Neighbours grown(Neighbours graph, const Choices& choices, bool may_use_paths) {
  for (std::uint32_t choice : choices) {
    const bool wants_path = decide(choice, 2) == 1 && may_use_paths;
    Vertices cubic;
    std::vector<std::array<std::size_t, 3>> triangles;
    for (std::size_t p = 0; p < graph.size(); ++p) {
      if (graph[p].size() != 3) continue;
      cubic.push_back(p);
      for (const std::size_t r : graph[p]) {
        for (const std::size_t s : graph[p]) {
          if (graph[r].size() == 3 && graph[r].contains(s)) triangles.push_back({p, r, s});
        }
      }
    }
    const std::size_t q = graph.size();
    if (wants_path && !triangles.empty()) {
      const auto [p, r, s] = triangles[decide(choice, triangles.size())];
      part(graph, p, r);
      for (const std::size_t v : {p, r, s}) join(graph, q, v);
    } else {
      const std::size_t p = cubic[decide(choice, cubic.size())];
      for (const std::size_t corner : {q, q + 1}) {
        const std::size_t outer = *graph[p].begin();
        part(graph, p, outer);
        join(graph, corner, outer);
      }
      join_in_cycle(graph, {p, q, q + 1});
    }
  }
  return graph;
}

// From here on, a function for each kind of graph.

inline Neighbours halin_graph(std::uint32_t variant, const Choices& choices) {
  return PlaneTree(shape_for(variant), choices).with_leaf_cycle();
}

inline Neighbours any_wheel(std::uint32_t /*variant*/, const Choices& choices) {
  return wheel(choices.size() + 4);
}

inline Neighbours d3_reducible_graph(std::uint32_t /*variant*/, const Choices& choices) {
  return grown(wheel(4), choices, true);
}

inline Neighbours dual_3_tree(std::uint32_t /*variant*/, const Choices& choices) {
  return grown(wheel(4), choices, false);
}

inline Neighbours graph_with_other_kernel(std::uint32_t variant, const Choices& choices) {
  return grown(other_kernel(variant), choices, true);
}

inline Neighbours near_miss(std::uint32_t variant, const Choices& choices) {
  const std::size_t flaw = decide(variant, 5);
  const PlaneTree tree(shape_for(static_cast<std::uint32_t>(decide(variant, 4))), choices);
  Vertices leaves = tree.leaves();
  if (flaw == 3) std::swap(leaves[0], leaves[decide(variant, leaves.size())]);
  Neighbours graph = tree.with_cycle(leaves);
  const auto some_edge = [&] {  // The lowest neighbour is the parent, or a child of the root.
    const std::size_t u = decide(variant, graph.size());
    const std::size_t skipped = flaw == 4 ? 0 : decide(variant, 3);
    return std::pair(u, *std::next(graph[u].begin(), static_cast<std::ptrdiff_t>(skipped)));
  };
  const auto [u, v] = some_edge();
  const auto [x, y] = some_edge();
  if (flaw == 0) join(graph, u, x);
  if (flaw == 1 || flaw == 2 || flaw == 4) part(graph, u, v);
  if (flaw == 2) {
    part(graph, x, y);
    join(graph, u, y);
    join(graph, x, v);
  }
  if (flaw == 4) {
    join(graph, u, graph.size());
    join(graph, v, graph.size() - 1);
  }
  return graph;
}

}  // namespace halin::proptests::detail
