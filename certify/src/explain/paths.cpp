#include <algorithm>
#include <unordered_map>

#include <halin/detail/paths.hpp>

namespace halin::detail {

std::vector<Path> paths_between_branches(const Graph& graph) {
  const VertexLists neighbours = adjacency(graph);
  std::vector<Path> paths;
  for (Vertex start = 0; start < neighbours.size(); ++start) {
    if (neighbours[start].size() == 2) continue;
    for (const Vertex second : neighbours[start]) {
      Path path{start, second};
      while (neighbours[path.back()].size() == 2) {
        const std::span<const Vertex> both = neighbours[path.back()];
        path.push_back(both[0] ^ both[1] ^ path[path.size() - 2]);
      }
      if (start < path.back()) paths.push_back(std::move(path));
    }
  }
  return paths;
}

VertexLists faces_of(const VertexLists& rotations) {
  const auto key = [](Vertex u, Vertex v) { return std::uint64_t{u} << 32U | v; };
  std::unordered_map<std::uint64_t, Vertex> onward;  // From u through v.
  for (Vertex v = 0; v < rotations.size(); ++v) {
    const std::span<const Vertex> around = rotations[v];
    for (std::size_t i = 0; i < around.size(); ++i)
      onward[key(around[i], v)] = around[(i + 1) % around.size()];
  }
  VertexLists faces;
  for (Vertex start = 0; start < rotations.size(); ++start) {
    for (const Vertex second : rotations[start]) {
      Path face;
      for (Edge arc{start, second}; onward.contains(key(arc.u, arc.v));) {
        face.push_back(arc.u);
        arc = {arc.v, onward.extract(key(arc.u, arc.v)).mapped()};
      }
      if (!face.empty()) faces.push_back(face);
    }
  }
  return faces;
}

std::vector<Vertex> components_without(const VertexLists& neighbours,
                                       std::span<const Vertex> removed) {
  constexpr Vertex unseen = ~Vertex{0};
  std::vector<Vertex> component(neighbours.size(), unseen), stack;
  for (const Vertex v : removed) component[v] = v;
  for (Vertex root = 0; root < neighbours.size(); ++root) {
    if (component[root] != unseen) continue;
    component[root] = root;
    for (stack = {root}; !stack.empty();) {
      const Vertex v = stack.back();
      stack.pop_back();
      for (const Vertex w : neighbours[v]) {
        if (component[w] != unseen) continue;
        component[w] = root;
        stack.push_back(w);
      }
    }
  }
  return component;
}

}  // namespace halin::detail
