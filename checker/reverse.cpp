// Step 3, reverse: grow an embedding and a Hamiltonian cycle from K4. A fault here can only cause
// a rejection, since step 4 tests both against the input graph.
#include <utility>

#include "steps.hpp"

namespace halin::checker {
namespace {

struct Growth {
  std::vector<Dart> next;      // The following dart around the same vertex.
  std::vector<bool> on_cycle;  // For each edge.

  void rotate(bool forwards, Dart x, Dart y, Dart z) {
    next[x] = forwards ? y : z;
    next[y] = forwards ? z : x;
    next[z] = forwards ? x : y;
  }

  // The cycle uses a side of the triangle exactly if it uses the opposite outer edge.
  void undo_triangle(const Step& step) {
    const auto [pq, qr, rp, pa, qb, rc] = step.items;
    const bool forwards = next[pa] == qb;
    rotate(forwards, pa, pq, twin(rp));
    rotate(forwards, qb, qr, twin(pq));
    rotate(forwards, rc, rp, twin(qr));
    on_cycle[pq / 2] = on_cycle[rc / 2];
    on_cycle[qr / 2] = on_cycle[pa / 2];
    on_cycle[rp / 2] = on_cycle[qb / 2];
  }

  // The edge pq has been standing for pr. If the cycle avoids it, then it uses ps.
  void undo_fan(const Step& step) {
    const auto [pq, qr, ps, qs, rs, unused] = step.items;
    const Dart qp = twin(pq), sp = twin(ps), sq = twin(qs), sr = twin(rs);
    const bool forwards = next[sp] == sr;
    rotate(true, twin(qr), next[qp], next[next[qp]]);
    rotate(forwards, qs, qp, qr);
    next[forwards ? sp : sr] = sq;
    next[sq] = forwards ? sr : sp;
    if (on_cycle[pq / 2]) {
      on_cycle[qr / 2] = true;
    } else {
      on_cycle[ps / 2] = false;
      on_cycle[pq / 2] = on_cycle[qs / 2] = true;
    }
  }
};

}  // namespace

std::pair<Lists, std::vector<Vertex>> reverse(const Graph& graph, const History& history) {
  Growth growth{std::vector<Dart>(graph.tail.size()), std::vector<bool>(graph.edge_count())};
  for (std::size_t i = 0; i < 4; ++i) {
    const std::span<const Dart> to = std::span(history.k4).subspan(4 * i);
    growth.rotate(true, to[i ^ 1U], to[i ^ 2U], to[i ^ 3U]);
    growth.on_cycle[to[(i + 1) % 4] / 2] = true;
  }
  for (auto step = history.steps.rbegin(); step != history.steps.rend(); ++step) {
    step->is_triangle ? growth.undo_triangle(*step) : growth.undo_fan(*step);
  }

  Lists rotations;
  std::vector<Vertex> on_cycle_with;  // Two entries for each vertex.
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    Dart dart = graph.darts[v][0];
    for (std::size_t i = 0; i < graph.darts[v].size(); ++i, dart = growth.next[dart]) {
      rotations.items.push_back(graph.head(dart));
      if (growth.on_cycle[dart / 2]) on_cycle_with.push_back(graph.head(dart));
    }
    rotations.end_list();
  }
  std::vector<Vertex> cycle{0, on_cycle_with.at(0)};
  for (std::size_t i = 1; cycle.size() < graph.vertex_count; ++i) {
    const std::size_t at = std::size_t{2} * cycle[i];
    cycle.push_back(on_cycle_with.at(at) ^ on_cycle_with.at(at + 1) ^ cycle[i - 1]);
  }
  return {std::move(rotations), std::move(cycle)};
}

}  // namespace halin::checker
