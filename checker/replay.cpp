// Step 2, replay: the two rules, condition by condition. Both keep the graph simple.
#include <algorithm>

#include "steps.hpp"

namespace halin::checker {
namespace {

// The graph as the steps so far have left it. The first degree[v] slots of v hold its darts, and a
// dart keeps its number when it moves to another vertex. Only lists of three are ever searched.
struct Replay {
  const Graph& graph;
  std::vector<Vertex> tail = graph.tail, degree = std::vector<Vertex>(graph.vertex_count);
  std::vector<Dart> slots = graph.darts.items, slot_of = std::vector<Dart>(slots.size());

  explicit Replay(const Graph& input) : graph(input) {
    for (const Vertex v : tail) ++degree[v];
    for (Dart slot = 0; slot < slots.size(); ++slot) slot_of[slots[slot]] = slot;
  }

  // In these six, v has degree 3.
  Dart dart(Vertex v, std::size_t i) const { return slots[graph.darts.start[v] + i % 3]; }
  Vertex neighbour(Vertex v, std::size_t i) const { return tail[twin(dart(v, i))]; }
  Vertex third_neighbour(Vertex v, Vertex x, Vertex y) const {
    return neighbour(v, 0) ^ neighbour(v, 1) ^ neighbour(v, 2) ^ x ^ y;
  }
  Dart find(Vertex v, Vertex w) const {
    for (std::size_t i = 0; i < 3; ++i) {
      if (neighbour(v, i) == w) return dart(v, i);
    }
    return none;
  }
  bool has_edge(Vertex v, Vertex w) const { return find(v, w) != none; }
  Dart edge(Vertex v, Vertex w) const {
    const Dart found = find(v, w);
    require(found != none, graph.show(v, w), " is not an edge");
    return found;
  }

  void replace(Dart lost, Dart kept) {  // At the vertex that `lost` leaves.
    tail[kept] = tail[lost];
    slot_of[kept] = slot_of[lost];
    slots[slot_of[kept]] = kept;
  }

  void remove(Dart lost) {  // The last dart of its vertex takes its slot.
    const Vertex v = tail[lost];
    --degree[v];
    replace(lost, slots[graph.darts.start[v] + degree[v]]);
  }

  Step shrink_triangle(Vertex p, Vertex q, Vertex r, Vertex a, Vertex b, Vertex c) {
    const Dart pq = edge(p, q), qr = edge(q, r), rp = edge(r, p);
    const Dart pa = edge(p, a), qb = edge(q, b), rc = edge(r, c);
    replace(pq, qb);
    replace(twin(rp), rc);
    degree[q] = degree[r] = 0;
    return {true, {pq, qr, rp, pa, qb, rc}};
  }

  Step shorten_fan(Vertex p, Vertex q, Vertex r, Vertex s) {
    const Dart pq = edge(p, q), qr = edge(q, r), ps = edge(p, s), qs = edge(q, s), rs = edge(r, s);
    require(!has_edge(p, r), "the path is not induced");
    replace(twin(qr), twin(pq));
    remove(twin(qs));
    degree[q] = 0;
    return {false, {pq, qr, ps, qs, rs, none}};
  }

  Step apply(const Step& step) {
    const std::span<const Vertex> named = std::span(step.items).first(step.size());
    for (const Vertex v : named) {
      require(std::ranges::count(named, v) == 1, "vertex ", graph.show(v), " is named twice");
    }
    for (const Vertex v : named.first(3)) {
      require(degree[v] == 3, "vertex ", graph.show(v), " has degree ", degree[v], ", not 3");
    }
    const auto [p, q, r, a, b, c] = step.items;
    return step.is_triangle ? shrink_triangle(p, q, r, a, b, c) : shorten_fan(p, q, r, a);
  }

  // Either rule needs a vertex q of degree 3 with two neighbours p and r of degree 3.
  void require_no_step_at(Vertex q) const {
    for (std::size_t i = 0; i < 3; ++i) {
      const Vertex p = neighbour(q, i), r = neighbour(q, i + 1), s = neighbour(q, i + 2);
      if (degree[p] != 3 || degree[r] != 3) continue;
      if (has_edge(p, r)) {
        const Vertex a = third_neighbour(p, q, r), c = third_neighbour(r, p, q);
        require(a == s || s == c || c == a, "D3a still applies at vertex ", graph.show(q));
      } else {
        require(!has_edge(p, s) || !has_edge(r, s), "D3b still applies at vertex ", graph.show(q));
      }
    }
  }

  K4 darts_among(std::span<const Vertex> corners) const {
    K4 k4{};
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 0; j < 4; ++j) k4[i][j] = find(corners[i], corners[j]);
    }
    return k4;
  }
};

}  // namespace

History replay(const Graph& graph, const std::vector<Step>& trace) {
  Replay state(graph);
  History history;
  history.steps.reserve(trace.size());
  std::size_t vertices_left = graph.vertex_count;
  for (const Step& step : trace) {
    const std::size_t number = history.steps.size() + 1;
    history.steps.push_back(within([&] { return state.apply(step); }, "step ", number));
    vertices_left -= step.is_triangle ? 2 : 1;
  }
  std::vector<Vertex> cubic;
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    if (state.degree[v] == 3) cubic.push_back(v);
  }
  for (const Vertex v : cubic) {
    within([&] { state.require_no_step_at(v); }, "the trace is not maximal");
  }
  if (vertices_left == 4 && cubic.size() == 4) history.k4 = state.darts_among(cubic);
  return history;
}

}  // namespace halin::checker
