#include "witnesses/plane_graph.hpp"

#include <array>
#include <limits>
#include <utility>

#include <halin/detail/large_array.hpp>

namespace halin::detail {

PlaneGraph::PlaneGraph(std::size_t capacity, const K4& k4) {
  reserve_large(darts_, 4 * capacity);
  darts_.resize(3 * capacity);
  for (const Vertex v : k4) create(v);
  // Dart j of vertex i leads to vertex i XOR (j + 1). That rotation system is the plane one.
  for (unsigned i = 0; i < 4; ++i) {
    for (unsigned j = 0; j < 3; ++j) {
      const Vertex other = k4[i ^ (j + 1)];
      connect(first_dart(k4[i]) + j, k4[i], first_dart(other) + j, other);
    }
  }
}

PlaneGraph::PlaneGraph(const Reduction& reduction)
    : PlaneGraph(reduction.vertex_count(), k4_of(reduction)) {
  reverse(reduction, *this);
}

// Each corner copies the rotation of p: it keeps its own outer neighbour, and has the other two
// corners in place of theirs.
void PlaneGraph::operator()(const TriangleStep& step) {
  const std::array corner{step.p, step.q, step.r};
  const std::array outer{step.a, step.b, step.c};
  std::array<Dart, 3> slot{};
  std::array<Dart, 3> inward{};
  for (unsigned i = 0; i < 3; ++i) {
    const Dart outward = dart(step.p, outer[i]);
    slot[i] = outward - first_dart(step.p);
    inward[i] = twin(outward);
  }
  create(step.q);
  create(step.r);
  for (unsigned i = 0; i < 3; ++i) {
    const unsigned j = (i + 1) % 3;
    connect(first_dart(corner[i]) + slot[i], corner[i], inward[i], outer[i]);
    connect(first_dart(corner[i]) + slot[j], corner[i], first_dart(corner[j]) + slot[i], corner[j]);
  }
}

// Every triangle is a face, so p and r are consecutive around the apex, and q goes between them.
void PlaneGraph::operator()(const PathStep& step) {
  auto [p, q, r, s] = step;
  if (head(next_around_vertex(twin(dart(p, s)))) != r) std::swap(p, r);
  const Dart sp = twin(dart(p, s));
  const Dart pr = dart(p, r);
  const Dart rp = twin(pr);
  const auto sq = static_cast<Dart>(darts_.size());
  darts_.push_back({q, 0, std::exchange(darts_[sp].next, sq)});
  create(q);
  connect(first_dart(q), q, sq, s);
  connect(first_dart(q) + 1, q, pr, p);
  connect(first_dart(q) + 2, q, rp, r);
}

std::vector<Edge> PlaneGraph::edges() const {
  std::vector<Edge> edges;
  reserve_large(edges, darts_.size() / 2);
  for (Dart dart = 0; dart < darts_.size(); ++dart) {
    if (tail(dart) < head(dart)) edges.push_back({tail(dart), head(dart)});
  }
  return edges;
}

PlaneGraph::Faces PlaneGraph::faces() const {
  constexpr Vertex unvisited = std::numeric_limits<Vertex>::max();
  Faces faces{{}, large_array(darts_.size(), unvisited)};
  std::vector<Vertex> cycle;
  for (Dart start = 0; start < darts_.size(); ++start) {
    cycle.clear();
    for (Dart dart = start; faces.of_dart[dart] == unvisited; dart = next_around_face(dart)) {
      faces.of_dart[dart] = static_cast<Vertex>(faces.cycles.size());
      cycle.push_back(tail(dart));
    }
    if (!cycle.empty()) faces.cycles.push_back(cycle);
  }
  return faces;
}

void PlaneGraph::create(Vertex v) {
  for (unsigned i = 0; i < 3; ++i) darts_[first_dart(v) + i].next = first_dart(v) + (i + 1) % 3;
}

void PlaneGraph::connect(Dart from_u, Vertex u, Dart from_v, Vertex v) {
  darts_[from_u].head = v;
  darts_[from_u].twin = from_v;
  darts_[from_v].head = u;
  darts_[from_v].twin = from_u;
}

}  // namespace halin::detail
