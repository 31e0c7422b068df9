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
    require(cycle.position[v] == none, "vertex ", graph.show(v), " is visited twice");
    cycle.position[v] = i;
    const std::span<const Dart> darts = graph.darts[v];
    const auto vw = std::ranges::find(darts, w, [&](Dart dart) { return graph.head(dart); });
    require(vw != darts.end(), graph.show(v, w), " is not an edge");
    cycle.has_edge[edge_of(*vw)] = true;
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
      if (avoid[edge_of(dart)] || parent[graph.head(dart)] != none) continue;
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

Lists trace_faces(const Graph& graph, std::vector<Dart> next) {
  Lists faces;
  faces.items.reserve(next.size());
  for (Dart first = 0; first < next.size(); ++first) {
    if (next[first] == none) continue;  // It is on an earlier face.
    for (Dart dart = first; next[dart] != none; dart = std::exchange(next[dart], none)) {
      faces.items.push_back(graph.tail[dart]);
    }
    faces.end_list();
  }
  return faces;
}

// V - E + F = 2 - 2 genus holds for each component with an edge, and not for their union.
void require_genus_0(const Graph& graph, const Lists& faces) {
  std::vector<Vertex> faces_begun_at(graph.vertex_count);
  for (std::size_t i = 0; i < faces.size(); ++i) ++faces_begun_at[faces[i][0]];
  const std::vector<bool> avoid_nothing(graph.edge_count());
  std::vector<Vertex> parent(graph.vertex_count, none);
  for (Vertex root = 0; root < graph.vertex_count; ++root) {
    if (parent[root] != none || graph.darts[root].empty()) continue;
    std::size_t vertices_and_faces = 0, darts = 0;
    for (const Vertex v : search(graph, root, avoid_nothing, parent)) {
      vertices_and_faces += 1 + faces_begun_at[v];
      darts += graph.darts[v].size();
    }
    const std::size_t twice_genus = 2 + darts / 2 - vertices_and_faces;
    require(twice_genus == 0, "the rotations give the component of vertex ", graph.show(root),
            " genus ", twice_genus / 2, ", not 0");
  }
}

// The root is the leaf at position 0, so no other run of leaves wraps around.
void require_consecutive_leaves(const Graph& graph, const std::vector<Vertex>& order,
                                const std::vector<Vertex>& parent,
                                const std::vector<Vertex>& position) {
  struct Leaves {
    Vertex count = 0, first = none, last = 0;
  };
  std::vector<Leaves> under(graph.vertex_count);
  for (std::size_t i = order.size() - 1; i > 0; --i) {
    const Vertex v = order[i];
    if (position[v] != none) under[v] = {1, position[v], position[v]};
    const auto [count, first, last] = under[v];
    require(last - first + 1 == count, "the leaves under the tree edge ", graph.show(parent[v], v),
            " are not consecutive on the cycle");
    Leaves& above = under[parent[v]];
    above = {above.count + count, std::min(above.first, first), std::max(above.last, last)};
  }
}

}  // namespace

void require_hamiltonian_cycle(const Graph& graph, std::span<const Vertex> cycle) {
  const std::vector<Vertex> position = require_cycle(graph, cycle).position;
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    require(position[v] != none, "the cycle misses vertex ", graph.show(v));
  }
}

Lists require_planar_embedding(const Graph& graph, const Lists& rotations) {
  Lists faces = trace_faces(graph, require_rotations(graph, rotations));
  require_genus_0(graph, faces);
  return faces;
}

// The other edges form a spanning tree with no vertex of degree 2, whose leaves are the vertices of
// the cycle, in an order that a plane drawing of the tree can give them.
void require_leaf_cycle(const Graph& graph, std::span<const Vertex> cycle) {
  const auto [position, on_cycle] = require_cycle(graph, cycle);
  std::vector<Vertex> parent(graph.vertex_count, none);
  const std::vector<Vertex> order = search(graph, cycle[0], on_cycle, parent);
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    require(parent[v] != none, "the edges outside the cycle do not reach vertex ", graph.show(v));
  }
  require(graph.edge_count() - cycle.size() == graph.vertex_count - 1,
          "the edges outside the cycle contain another cycle");
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    const std::size_t degree = graph.darts[v].size();
    if (position[v] == none) {
      require(degree >= 3, "vertex ", graph.show(v), " is not on the cycle, and has degree ",
              degree);
    } else {
      require(degree == 3, "vertex ", graph.show(v), " is on the cycle, but is not a leaf");
    }
  }
  require_consecutive_leaves(graph, order, parent, position);
}

}  // namespace halin::checker
