// The graph under reduction, in 16 bytes a vertex, with its work list. Not a public interface.
//
// The rules only ever list the neighbours of a vertex of degree 3. So a vertex keeps its degree,
// two neighbours, and the XOR of all its neighbours, which yields the third. The two neighbours of
// a hub (a vertex of higher degree) may be stale: a hub falls to degree 3 only as the apex of a
// D3b step, and that step names two of its neighbours.
//
// The cost on a large graph is cache misses. The work list is therefore a queue, whose coming
// entries are known early enough to be fetched ahead.
#pragma once

#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <halin/graph.hpp>
#include <halin/reduction.hpp>

namespace halin::detail {

inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
  __builtin_prefetch(address);
#endif
}

class WorkGraph {
 public:
  /// Starts with every vertex of degree 3 on the work list.
  explicit WorkGraph(const Graph& graph);

  bool has_degree_3(Vertex v) const { return (cells_[v].state & ~queued) == 3; }

  std::array<Vertex, 3> neighbours(Vertex v) const {
    assert(has_degree_3(v));
    const Cell& cell = cells_[v];
    return {cell.first, cell.second, cell.all ^ cell.first ^ cell.second};
  }

  bool has_edge(Vertex v, Vertex w) const {
    const auto [x, y, z] = neighbours(v);
    return x == w || y == w || z == w;
  }

  /// The neighbour of v besides x and y.
  Vertex third_neighbour(Vertex v, Vertex x, Vertex y) const {
    assert(has_edge(v, x) && has_edge(v, y));
    return cells_[v].all ^ x ^ y;
  }

  void apply(const TriangleStep& step) {
    const auto [p, q, r, a, b, c] = step;
    cells_[p] = {cells_[p].state, a, b, a ^ b ^ c};
    replace_neighbour(b, q, p);
    replace_neighbour(c, r, p);
    cells_[q].state = cells_[r].state = removed;
    edge_count_ -= 3;
  }

  void apply(const PathStep& step) {
    const auto [p, q, r, s] = step;
    replace_neighbour(p, q, r);
    replace_neighbour(r, q, p);
    cells_[s] = {cells_[s].state - 1, p, r, cells_[s].all ^ q};
    cells_[q].state = removed;
    edge_count_ -= 2;
  }

  /// Puts v on the work list, if it has degree 3 and is not there yet.
  void enqueue(Vertex v) {
    if (cells_[v].state != 3) return;
    cells_[v].state |= queued;
    queue_[tail_++ & queue_mask_] = v;
  }

  bool has_work() const { return head_ != tail_; }

  /// The next vertex on the work list. It may have lost its degree since it was put there.
  Vertex dequeue() {
    if (tail_ - head_ > cell_lookahead) {
      prefetch(&cells_[queue_[(head_ + cell_lookahead) & queue_mask_]]);
      const Vertex soon = queue_[(head_ + neighbour_lookahead) & queue_mask_];
      if (has_degree_3(soon)) {
        for (const Vertex w : neighbours(soon)) prefetch(&cells_[w]);
      }
    }
    const Vertex v = queue_[head_++ & queue_mask_];
    cells_[v].state &= ~queued;
    return v;
  }

  Kernel kernel() const;

 private:
  struct Cell {
    std::uint32_t state;  // The degree, perhaps with the bit `queued`; or `removed`.
    Vertex first, second, all;
  };
  static constexpr std::uint32_t queued = 1U << 31U;
  static constexpr std::uint32_t removed = queued - 1;
  static constexpr std::size_t cell_lookahead = 32;
  static constexpr std::size_t neighbour_lookahead = 14;

  void replace_neighbour(Vertex v, Vertex from, Vertex to) {
    Cell& cell = cells_[v];
    cell.first = cell.first == from ? to : cell.first;
    cell.second = cell.second == from ? to : cell.second;
    cell.all ^= from ^ to;
  }

  std::vector<Cell> cells_;
  std::size_t edge_count_;
  std::vector<Vertex> queue_;  // A ring; no vertex is in it twice.
  std::size_t queue_mask_;
  std::size_t head_ = 0;
  std::size_t tail_ = 0;
};

}  // namespace halin::detail
