#include <algorithm>

#include "oracles.hpp"

namespace halin::oracle {

Sets::Sets(const TestGraph& graph) {
  for (std::size_t v = 0; v < graph.vertex_count; ++v) (*this)[v];
  for (const auto& [u, v] : graph.edges) add_edge(u, v);
}

std::size_t Sets::edge_count() const {
  std::size_t ends = 0;
  for (const auto& vertex : *this) ends += vertex.second.size();
  return ends / 2;
}

void Sets::add_edge(std::size_t u, std::size_t v) {
  at(u).insert(v);
  at(v).insert(u);
}

void Sets::remove_edge(std::size_t u, std::size_t v) {
  at(u).erase(v);
  at(v).erase(u);
}

void Sets::remove_vertex(std::size_t v) {
  for (const std::size_t w : at(v)) at(w).erase(v);
  erase(v);
}

VertexSet Sets::component(std::size_t v) const {
  VertexSet reached{v};
  for (Vertices stack{v}; !stack.empty();) {
    const VertexSet& neighbours = at(stack.back());
    stack.pop_back();
    for (const std::size_t w : neighbours) {
      if (reached.insert(w).second) stack.push_back(w);
    }
  }
  return reached;
}

bool is_cycle(const Sets& graph, const Vertices& cycle) {
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    if (!graph.has_edge(cycle[i], cycle[(i + 1) % cycle.size()])) return false;
  }
  return cycle.size() >= 3 && VertexSet(cycle.begin(), cycle.end()).size() == cycle.size();
}

bool is_hamiltonian_cycle(const Sets& graph, const Vertices& cycle) {
  return is_cycle(graph, cycle) && cycle.size() == graph.size();
}

bool is_leaf_cycle(const Sets& graph, const Vertices& cycle) {
  if (!is_cycle(graph, cycle)) return false;
  Sets tree = graph;
  for (std::size_t i = 0; i < cycle.size(); ++i)
    tree.remove_edge(cycle[i], cycle[(i + 1) % cycle.size()]);
  if (tree.edge_count() + 1 != tree.size() || !tree.is_connected()) return false;
  for (const auto& [u, neighbours] : Sets(tree)) {
    const bool is_on_cycle = std::ranges::count(cycle, u) == 1;
    if (neighbours.size() == 2 || is_on_cycle != (neighbours.size() == 1)) return false;
    // The leaves are in a plane order if the cycle passes between the sides of a tree edge twice.
    for (const std::size_t v : neighbours) {
      if (is_on_cycle || v < u || tree.degree(v) == 1) continue;
      tree.remove_edge(u, v);
      const VertexSet side = tree.component(u);
      tree.add_edge(u, v);
      std::size_t passes = 0;
      for (std::size_t i = 0; i < cycle.size(); ++i) {
        if (side.contains(cycle[i]) != side.contains(cycle[(i + 1) % cycle.size()])) ++passes;
      }
      if (passes != 2) return false;
    }
  }
  return true;
}

std::vector<Vertices> faces(const Rotations& rotations) {
  std::vector<Vertices> found;
  std::set<std::pair<std::size_t, std::size_t>> walked;
  for (std::size_t start = 0; start < rotations.size(); ++start) {
    for (std::size_t v : rotations[start]) {
      Vertices face;
      for (std::size_t u = start; walked.emplace(u, v).second;) {
        face.push_back(u);
        const auto next = std::ranges::find(rotations[v], u) + 1;
        u = std::exchange(v, next == rotations[v].end() ? rotations[v][0] : *next);
      }
      if (!face.empty()) found.push_back(face);
    }
  }
  return found;
}

// No component has V - E + F above 2, so the sum tells whether all have 2.
bool is_planar_embedding(const Sets& graph, const Rotations& rotations) {
  if (rotations.size() != graph.size()) return false;
  std::set<VertexSet> components;
  std::size_t isolated = 0;
  for (const auto& [v, neighbours] : graph) {
    if (!std::ranges::is_permutation(rotations[v], neighbours)) return false;
    components.insert(graph.component(v));
    if (neighbours.empty()) ++isolated;
  }
  return graph.size() + faces(rotations).size() + isolated ==
         graph.edge_count() + 2 * components.size();
}

bool is_wheel(const Sets& graph) {
  return graph.size() >= 4 && std::ranges::any_of(graph, [&](const auto& hub) {
           if (hub.second.size() + 1 != graph.size()) return false;
           Sets rim = graph;
           rim.remove_vertex(hub.first);
           return rim.is_connected() &&
                  std::ranges::all_of(rim, [](const auto& v) { return v.second.size() == 2; });
         });
}

bool is_3_tree(Sets graph) {
  while (graph.size() > 4) {
    const auto last = std::ranges::find_if(graph, [&](const auto& v) {
      return v.second.size() == 3 && is_cycle(graph, {v.second.begin(), v.second.end()});
    });
    if (last == graph.end()) return false;
    graph.remove_vertex(last->first);
  }
  return graph.is_k4();
}

// A leaf has degree 3, so only paths through such vertices are extended.
std::set<VertexSet> leaf_sets_by_brute_force(const Sets& graph) {
  std::set<VertexSet> found;
  std::vector<Vertices> paths;
  for (const auto& vertex : graph) paths.push_back({vertex.first});
  while (!paths.empty()) {
    const Vertices path = std::move(paths.back());
    paths.pop_back();
    if (graph.degree(path.back()) != 3) continue;
    if (is_leaf_cycle(graph, path)) found.emplace(path.begin(), path.end());
    for (const std::size_t v : graph.at(path.back())) {
      if (v < path[0] || std::ranges::count(path, v) > 0) continue;
      paths.emplace_back(path).push_back(v);
    }
  }
  return found;
}

}  // namespace halin::oracle
