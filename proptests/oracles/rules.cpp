// The two rules, word for word.
#include <algorithm>

#include "oracles.hpp"

namespace halin::oracle {

bool applies(const Sets& graph, const Step& step) {
  if (VertexSet(step.begin(), step.end()).size() != step.size()) return false;
  const auto edge = [&](std::size_t i, std::size_t j) { return graph.has_edge(step[i], step[j]); };
  if (graph.degree(step[0]) != 3 || graph.degree(step[1]) != 3 || graph.degree(step[2]) != 3)
    return false;
  if (!edge(0, 1) || !edge(1, 2)) return false;
  if (step.size() == 6) return edge(0, 2) && edge(0, 3) && edge(1, 4) && edge(2, 5);
  return !edge(0, 2) && edge(0, 3) && edge(1, 3) && edge(2, 3);
}

void take(Sets& graph, const Step& step) {
  graph.remove_vertex(step[1]);
  if (step.size() == 4) return graph.add_edge(step[0], step[2]);
  graph.remove_vertex(step[2]);
  graph.add_edge(step[0], step[4]);
  graph.add_edge(step[0], step[5]);
}

std::vector<Step> steps_that_apply(const Sets& graph) {
  std::vector<Step> steps;
  for (const auto& [q, neighbours] : graph) {
    if (neighbours.size() != 3) continue;
    Vertices around(neighbours.begin(), neighbours.end());
    do {
      const std::size_t p = around[0], r = around[1], other = around[2];
      if (applies(graph, {p, q, r, other})) steps.push_back({p, q, r, other});
      if (!graph.has_edge(p, r) || graph.degree(p) != 3 || graph.degree(r) != 3) continue;
      for (const std::size_t a : graph.at(p)) {
        for (const std::size_t c : graph.at(r)) {
          if (applies(graph, {p, q, r, a, other, c})) steps.push_back({p, q, r, a, other, c});
        }
      }
    } while (std::ranges::next_permutation(around).found);
  }
  return steps;
}

std::vector<Step> reduce(Sets& graph, const std::function<std::size_t(std::size_t)>& choose) {
  std::vector<Step> trace;
  for (auto steps = steps_that_apply(graph); !steps.empty(); steps = steps_that_apply(graph)) {
    take(graph, trace.emplace_back(steps[choose(steps.size())]));
  }
  return trace;
}

bool is_d3_reducible_in_some_order(const Sets& graph) {
  std::set<std::map<std::size_t, VertexSet>> seen;
  for (std::vector<Sets> stack{graph}; !stack.empty();) {
    const Sets current = std::move(stack.back());
    stack.pop_back();
    if (current.is_k4()) return true;
    if (!seen.insert(current).second) continue;
    for (const Step& step : steps_that_apply(current)) take(stack.emplace_back(current), step);
  }
  return false;
}

}  // namespace halin::oracle
