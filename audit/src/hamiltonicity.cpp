#include <algorithm>

#include <halin/detail/paths.hpp>
#include <halin/halin.hpp>

#include "truth.hpp"

namespace halin::detail {
namespace {

// Shows `visit` each path from vertex 0, until it returns true. False if the steps run out first.
bool walk_paths(const VertexLists& neighbours, std::size_t steps, const auto& visit) {
  std::vector<Vertex> path{0};
  std::vector<std::size_t> tried{0};
  std::vector<bool> is_on_path(neighbours.size());
  is_on_path[0] = true;
  while (!path.empty()) {
    const std::span<const Vertex> choices = neighbours[path.back()];
    if (tried.back() == choices.size()) {
      is_on_path[path.back()] = false;
      path.pop_back();
      tried.pop_back();
      continue;
    }
    const Vertex next = choices[tried.back()++];
    if (is_on_path[next]) continue;
    if (steps-- == 0) return false;
    is_on_path[next] = true;
    path.push_back(next);
    tried.push_back(0);
    if (visit(path)) break;
  }
  return true;
}

std::size_t count_components(const VertexLists& neighbours, std::span<const Vertex> removed) {
  const std::vector<Vertex> lowest = components_without(neighbours, removed);
  std::size_t count = 0;
  for (Vertex v = 0; v < lowest.size(); ++v) count += lowest[v] == v ? 1U : 0U;
  return count - removed.size();
}

}  // namespace

bool has_few_paths(const Graph& graph) {
  return graph.vertex_count() <= 8 ||
         walk_paths(adjacency(graph), 20'000, [](const auto& /*path*/) { return false; });
}

// The sets are tried by their size, for as long as that is cheap.
std::optional<std::vector<Vertex>> scattering_set(const Graph& graph) {
  const VertexLists neighbours = adjacency(graph);
  const std::size_t n = graph.vertex_count();
  std::vector<std::vector<Vertex>> sets{{}};
  const std::size_t most_sets = 5'000'000 / (1 + n + graph.edge_count());
  for (std::size_t i = 0; i < sets.size(); ++i) {
    const std::vector<Vertex> set = sets[i];
    if (count_components(neighbours, set) > std::max<std::size_t>(1, set.size())) return set;
    for (Vertex v = set.empty() ? 0 : set.back() + 1; v < n && sets.size() < most_sets; ++v)
      sets.emplace_back(set).push_back(v);
  }
  return std::nullopt;
}

std::optional<Hamiltonicity> hamiltonicity_of(const Graph& graph) {
  const std::size_t n = graph.vertex_count();
  Hamiltonicity found;
  if (n < 3) return found;
  if (const Reduction reduction = reduce(graph); reduction.kernel().is_k4()) {
    found.cycle = hamiltonian_cycle(reduction);
  } else {
    const VertexLists neighbours = adjacency(graph);
    const auto closes = [&](const std::vector<Vertex>& path) {
      if (path.size() == n && std::ranges::count(neighbours[0], path.back()) > 0)
        found.cycle = path;
      return !found.cycle.empty();
    };
    if (!walk_paths(neighbours, 5'000'000, closes) && !scattering_set(graph)) return std::nullopt;
  }
  if (!found.cycle.empty()) require_own_witness(verify_hamiltonian_cycle(graph, found.cycle));
  return found;
}

}  // namespace halin::detail
