// Halin graphs of any size, in linear time, whose verdicts are known from how they are built.
#pragma once

#include <algorithm>
#include <numeric>
#include <random>

#include "oracles/oracles.hpp"

namespace halin::proptests {

struct KnownGraph {
  TestGraph graph;
  oracle::Answers truth;
};

/// A shuffled one on n >= 4 vertices. Its root has at least `hub_degree` < n leaves to begin with.
inline KnownGraph large_halin_graph(std::size_t n, std::size_t hub_degree, std::uint32_t seed) {
  std::minstd_rand random(seed);
  std::vector<std::size_t> parent{0}, next_leaf{0}, leaves;
  const auto add_leaf = [&](std::size_t above, std::size_t next) {
    parent.push_back(above);
    next_leaf.push_back(next);
    return parent.size() - 1;
  };
  for (std::size_t v = 1; v <= hub_degree; ++v) leaves.push_back(add_leaf(0, v % hub_degree + 1));

  // A leaf gets a sibling; or a new node takes its place, over it and a new leaf.
  bool is_cubic = hub_degree == 3, is_wheel = true;
  const std::size_t siblings_in_4 = random() % 4;
  while (parent.size() < n) {
    const std::size_t leaf = leaves[random() % leaves.size()];
    if (parent.size() + 2 <= n && random() % 4 >= siblings_in_4) {
      const std::size_t node = add_leaf(parent[leaf], 0);
      parent[leaf] = node;
      is_wheel = false;
    } else {
      is_cubic = false;
    }
    leaves.push_back(add_leaf(parent[leaf], next_leaf[leaf]));
    next_leaf[leaf] = leaves.back();
  }

  std::vector<std::size_t> label(n);
  std::iota(label.begin(), label.end(), std::size_t{0});
  std::shuffle(label.begin(), label.end(), random);
  TestGraph graph{n, {}};
  for (std::size_t v = 1; v < n; ++v) graph.edges.emplace_back(label[v], label[parent[v]]);
  for (const std::size_t v : leaves) graph.edges.emplace_back(label[v], label[next_leaf[v]]);
  std::shuffle(graph.edges.begin(), graph.edges.end(), random);
  return {std::move(graph), {true, true, is_wheel, is_cubic}};
}

}  // namespace halin::proptests
