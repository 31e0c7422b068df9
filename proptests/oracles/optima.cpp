#include "oracles/optima.hpp"

#include <limits>

namespace halin::oracle {
namespace {

bool has_bit(std::uint32_t set, std::size_t v) { return (set >> v & 1U) != 0; }
std::uint32_t all_bits(const TestGraph& graph) { return (1U << graph.vertex_count) - 1; }

bool can_colour(const TestGraph& graph, std::size_t colours) {
  for (std::vector<std::vector<std::size_t>> partial{{}}; !partial.empty();) {
    std::vector<std::size_t> colour = partial.back();
    partial.pop_back();
    const auto clashes = [&](auto edge) {
      return std::max(edge.first, edge.second) < colour.size() &&
             colour[edge.first] == colour[edge.second];
    };
    if (std::ranges::any_of(graph.edges, clashes)) continue;
    if (colour.size() == graph.vertex_count) return true;
    for (colour.push_back(0); colour.back() < colours; ++colour.back()) partial.push_back(colour);
  }
  return false;
}

}  // namespace

// Each cycle is a path from vertex 0 in two ways. The one whose second vertex is less is taken.
std::vector<std::int64_t> costs_of_all_tours(const TestGraph& graph,
                                             const std::vector<std::int64_t>& weights) {
  std::vector<std::vector<std::pair<std::size_t, std::int64_t>>> steps(graph.vertex_count);
  for (std::size_t e = 0; e < graph.edges.size(); ++e) {
    steps[graph.edges[e].first].emplace_back(graph.edges[e].second, weights[e]);
    steps[graph.edges[e].second].emplace_back(graph.edges[e].first, weights[e]);
  }
  struct Path {
    std::uint32_t visited;
    std::size_t second, last;
    std::int64_t cost;
  };
  std::vector<std::int64_t> costs;
  for (std::vector<Path> paths{{1, 0, 0, 0}}; !paths.empty();) {
    const auto [visited, second, last, cost] = paths.back();
    paths.pop_back();
    for (const auto& [next, weight] : steps[last]) {
      if (next == 0 && visited == all_bits(graph) && second < last) costs.push_back(cost + weight);
      if (!has_bit(visited, next))
        paths.push_back({visited | 1U << next, last == 0 ? next : second, next, cost + weight});
    }
  }
  return costs;
}

bool is_independent(const TestGraph& graph, std::uint32_t set) {
  return std::ranges::none_of(graph.edges, [set](auto edge) {
    return has_bit(set, edge.first) && has_bit(set, edge.second);
  });
}

bool is_dominating(const TestGraph& graph, std::uint32_t set) {
  std::uint32_t reached = set;
  for (const auto& [u, v] : graph.edges) reached |= (set >> u & 1U) << v | (set >> v & 1U) << u;
  return reached == all_bits(graph);
}

BestSets best_sets(const TestGraph& graph, const std::vector<std::int64_t>& weights) {
  BestSets best{0, std::numeric_limits<std::int64_t>::max()};
  for (std::uint32_t set = 0; set <= all_bits(graph); ++set) {
    std::int64_t sum = 0;
    for (std::size_t v = 0; v < graph.vertex_count; ++v) sum += has_bit(set, v) ? weights[v] : 0;
    if (sum > best.independent && is_independent(graph, set)) best.independent = sum;
    if (sum < best.dominating && is_dominating(graph, set)) best.dominating = sum;
  }
  return best;
}

std::size_t chromatic_number(const TestGraph& graph) {
  std::size_t colours = 0;
  while (!can_colour(graph, colours)) ++colours;
  return colours;
}

}  // namespace halin::oracle
