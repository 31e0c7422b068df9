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

  // Around corner i come i ^ 1, i ^ 2 and i ^ 3, which is plane. The cycle is 0, 1, 2, 3.
  void start_with(const K4& k4) {
    for (std::size_t i = 0; i < 4; ++i) {
      rotate(true, k4[i][i ^ 1U], k4[i][i ^ 2U], k4[i][i ^ 3U]);
      on_cycle[edge_of(k4[i][(i + 1) % 4])] = true;
    }
  }

  // The cycle uses a side of the triangle exactly if it uses the opposite outer edge.
  void undo_triangle(const Step& step) {
    const auto [pq, qr, rp, pa, qb, rc] = step.items;
    const bool forwards = next[pa] == qb;
    rotate(forwards, pa, pq, twin(rp));
    rotate(forwards, qb, qr, twin(pq));
    rotate(forwards, rc, rp, twin(qr));
    on_cycle[edge_of(pq)] = on_cycle[edge_of(rc)];
    on_cycle[edge_of(qr)] = on_cycle[edge_of(pa)];
    on_cycle[edge_of(rp)] = on_cycle[edge_of(qb)];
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
    if (on_cycle[edge_of(pq)]) {
      on_cycle[edge_of(qr)] = true;
    } else {
      on_cycle[edge_of(ps)] = false;
      on_cycle[edge_of(pq)] = on_cycle[edge_of(qs)] = true;
    }
  }
};

Lists rotations_from(const Graph& graph, const std::vector<Dart>& next) {
  Lists rotations;
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    Dart dart = graph.darts[v][0];
    for (std::size_t i = 0; i < graph.darts[v].size(); ++i, dart = next[dart]) {
      rotations.items.push_back(graph.head(dart));
    }
    rotations.end_list();
  }
  return rotations;
}

std::vector<Vertex> cycle_from(const Graph& graph, const std::vector<bool>& on_cycle) {
  std::vector<Vertex> both_neighbours(graph.vertex_count);  // Their XOR: one yields the other.
  std::vector<Vertex> cycle;
  for (Dart dart = 0; dart < graph.tail.size(); ++dart) {
    if (!on_cycle[edge_of(dart)]) continue;
    both_neighbours[graph.tail[dart]] ^= graph.head(dart);
    if (cycle.empty()) cycle = {graph.tail[dart], graph.head(dart)};
  }
  while (cycle.size() <= graph.vertex_count) {
    cycle.push_back(both_neighbours.at(cycle.back()) ^ cycle[cycle.size() - 2]);
  }
  cycle.pop_back();  // It has come round to its start.
  return cycle;
}

}  // namespace

std::pair<Lists, std::vector<Vertex>> reverse(const Graph& graph, const K4& k4,
                                              const std::vector<Step>& steps) {
  Growth growth{std::vector<Dart>(graph.tail.size()), std::vector<bool>(graph.edge_count())};
  growth.start_with(k4);
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (step->is_triangle) {
      growth.undo_triangle(*step);
    } else {
      growth.undo_fan(*step);
    }
  }
  return {rotations_from(graph, growth.next), cycle_from(graph, growth.on_cycle)};
}

}  // namespace halin::checker
