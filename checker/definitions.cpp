// Step 4: what the witnesses are, by definition. Nothing here knows of the rules.
#include <algorithm>
#include <utility>

#include "steps.hpp"

namespace halin::checker {
namespace {

struct Cycle {
  std::vector<Vertex> position;  // For each vertex; `none` if it is not on the cycle.
  std::vector<bool> has_edge;
};

Cycle require_cycle(const Graph& graph, std::span<const Vertex> vertices) {
  require(vertices.size() >= 3, "a cycle has at least 3 vertices, not ", vertices.size());
  Cycle cycle{std::vector(graph.vertex_count, none), std::vector<bool>(graph.edge_count())};
  for (Vertex i = 0; i < vertices.size(); ++i) {
    const Vertex v = vertices[i], w = vertices[(i + 1) % vertices.size()];
    require(cycle.position[v] == none, "vertex ", graph.show(v), " is met twice");
    cycle.position[v] = i;
    const std::span<const Dart> darts = graph.darts[v];
    const auto vw = std::ranges::find(darts, w, [&](Dart dart) { return graph.head(dart); });
    require(vw != darts.end(), graph.show(v, w), " is not an edge");
    cycle.has_edge[*vw / 2] = true;
  }
  return cycle;
}

// The vertices that `root` reaches without the edges to avoid, each after its parent.
std::vector<Vertex> search(const Graph& graph, Vertex root, const std::vector<bool>& avoid,
                           std::vector<Vertex>& parent) {
  std::vector<Vertex> order{root};
  parent[root] = root;
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Dart dart : graph.darts[order[i]]) {
      if (avoid[dart / 2] || parent[graph.head(dart)] != none) continue;
      parent[graph.head(dart)] = order[i];
      order.push_back(graph.head(dart));
    }
  }
  return order;
}

// For each dart, the next one around its face.
std::vector<Dart> require_rotations(const Graph& graph, const Lists& rotations) {
  require(rotations.size() == graph.vertex_count, rotations.size(), " rotations for ",
          graph.vertex_count, " vertices");
  std::vector<Dart> next(graph.tail.size()), unlisted(graph.vertex_count, none), around;
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    for (const Dart dart : graph.darts[v]) unlisted[graph.head(dart)] = dart;
    around.clear();
    for (const Vertex w : rotations[v]) {
      require(unlisted[w] != none, "the rotation of ", graph.show(v), " has ", graph.show(w),
              " twice, or without an edge");
      around.push_back(std::exchange(unlisted[w], none));
    }
    for (const Dart dart : graph.darts[v]) {
      require(unlisted[graph.head(dart)] == none, "the half-edge from ", graph.show(v), " to ",
              graph.show(graph.head(dart)), " is missing");
    }
    for (std::size_t i = 0; i < around.size(); ++i) {
      next[twin(around[i])] = around[i + 1 < around.size() ? i + 1 : 0];
    }
  }
  return next;
}

}  // namespace

void require_hamiltonian_cycle(const Graph& graph, std::span<const Vertex> cycle) {
  const std::vector<Vertex> position = require_cycle(graph, cycle).position;
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    require(position[v] != none, "the cycle misses vertex ", graph.show(v));
  }
}

Lists require_planar_embedding(const Graph& graph, const Lists& rotations) {
  std::vector<Dart> next = require_rotations(graph, rotations);
  Lists faces;
  faces.items.reserve(next.size());
  std::vector<Vertex> faces_begun_at(graph.vertex_count);
  for (Dart first = 0; first < next.size(); ++first) {
    if (next[first] == none) continue;
    for (Dart dart = first; next[dart] != none; dart = std::exchange(next[dart], none)) {
      faces.items.push_back(graph.tail[dart]);
    }
    faces.end_list();
    ++faces_begun_at[graph.tail[first]];
  }
  // V - E + F = 2 - 2 genus holds for each component with an edge, and not for their union.
  const std::vector<bool> avoid_nothing(graph.edge_count());
  std::vector<Vertex> parent(graph.vertex_count, none);
  for (Vertex root = 0; root < graph.vertex_count; ++root) {
    if (parent[root] != none || graph.darts[root].empty()) continue;
    std::size_t vertices_and_faces = 0, darts = 0;
    for (const Vertex v : search(graph, root, avoid_nothing, parent)) {
      vertices_and_faces += 1 + faces_begun_at[v];
      darts += graph.darts[v].size();
    }
    require(vertices_and_faces == darts / 2 + 2, "the rotations give the component of vertex ",
            graph.show(root), " genus ", (darts / 2 + 2 - vertices_and_faces) / 2, ", not 0");
  }
  return faces;
}

// The other edges form a spanning tree with no vertex of degree 2, whose leaves are the vertices of
// the cycle, in an order that a plane drawing of the tree can give them.
void require_leaf_cycle(const Graph& graph, std::span<const Vertex> cycle) {
  const auto [position, on_cycle] = require_cycle(graph, cycle);
  std::vector<Vertex> parent(graph.vertex_count, none);
  const std::vector<Vertex> order = search(graph, cycle[0], on_cycle, parent);
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    require(parent[v] != none, "the edges off the cycle do not reach vertex ", graph.show(v));
  }
  require(graph.edge_count() - cycle.size() == graph.vertex_count - 1,
          "the edges off the cycle hold another cycle");

  struct Leaves {
    Vertex count = 0, first = none, last = 0;
  };
  std::vector<Leaves> under(graph.vertex_count);
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    const std::size_t degree = graph.darts[v].size();
    if (position[v] == none) {
      require(degree >= 3, "vertex ", graph.show(v), " is off the cycle with degree ", degree);
    } else {
      require(degree == 3, "vertex ", graph.show(v), " is on the cycle, but is no leaf");
      under[v] = {1, position[v], position[v]};
    }
  }
  // The root is the leaf at position 0, so no other run of leaves wraps around.
  for (std::size_t i = order.size() - 1; i > 0; --i) {
    const Vertex v = order[i];
    const auto [count, first, last] = under[v];
    require(last - first + 1 == count, "the leaves under the tree edge ", graph.show(parent[v], v),
            " are not consecutive on the cycle");
    Leaves& above = under[parent[v]];
    above = {above.count + count, std::min(above.first, first), std::max(above.last, last)};
  }
}

}  // namespace halin::checker
