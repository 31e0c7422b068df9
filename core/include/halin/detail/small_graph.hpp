// A graph of a census, with a word of neighbours for each vertex. It is a second representation
// for the one reducer, and allocates nothing. Not a public interface.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include <halin/reduction.hpp>

namespace halin::detail {

using Word = std::uint64_t;

constexpr Word only(Vertex v) { return Word{1} << v; }
constexpr Vertex lowest(Word set) { return static_cast<Vertex>(std::countr_zero(set)); }
constexpr Word but_lowest(Word set) { return set & (set - 1); }

/// Whoever fills it sees to it that it is simple.
struct SmallGraph {
  static constexpr std::size_t max_vertices = 62;  ///< As in graph6 with one byte for n.

  std::size_t vertex_count, edge_count;
  std::array<Word, max_vertices + 1> neighbours;  ///< Only the first vertex_count are set.
};

/// What WorkGraph is to a Graph. It changes the graph that it is given.
class SmallWorkGraph {
 public:
  explicit SmallWorkGraph(SmallGraph& graph)
      : graph_(graph), left_(only(static_cast<Vertex>(graph.vertex_count)) - 1) {
    for (Vertex v = 0; v < graph.vertex_count; ++v) note_degree(v);
    work_ = cubic_;
  }

  bool has_degree_3(Vertex v) const { return (cubic_ & only(v)) != 0; }
  bool has_edge(Vertex v, Vertex w) const { return (graph_.neighbours[v] & only(w)) != 0; }

  std::array<Vertex, 3> neighbours(Vertex v) const {
    const Word all = graph_.neighbours[v];
    return {lowest(all), lowest(but_lowest(all)), lowest(but_lowest(but_lowest(all)))};
  }

  Vertex third_neighbour(Vertex v, Vertex x, Vertex y) const {
    return lowest(graph_.neighbours[v] ^ only(x) ^ only(y));
  }

  void apply(const TriangleStep& step) {
    const auto [p, q, r, a, b, c] = step;
    graph_.neighbours[p] = only(a) | only(b) | only(c);
    graph_.neighbours[b] ^= only(q) | only(p);
    graph_.neighbours[c] ^= only(r) | only(p);
    remove(only(q) | only(r), 3);
  }

  void apply(const PathStep& step) {
    const auto [p, q, r, s] = step;
    graph_.neighbours[p] ^= only(q) | only(r);
    graph_.neighbours[r] ^= only(q) | only(p);
    graph_.neighbours[s] ^= only(q);
    remove(only(q), 2);
    note_degree(s);
  }

  void enqueue(Vertex v) { work_ |= only(v); }

  /// It passes over the vertices that lack two neighbours of degree 3, as they have no step yet.
  bool has_work() {
    for (work_ &= cubic_; work_ != 0; work_ = but_lowest(work_)) {
      if (but_lowest(graph_.neighbours[lowest(work_)] & cubic_) != 0) return true;
    }
    return false;
  }

  Vertex dequeue() {
    const Vertex v = lowest(work_);
    work_ = but_lowest(work_);
    return v;
  }

  /// Its vertices.
  Word kernel() const { return left_; }

 private:
  void note_degree(Vertex v) {
    const Word past_two = but_lowest(but_lowest(graph_.neighbours[v]));
    const Word is_cubic = Word{past_two != 0} & Word{but_lowest(past_two) == 0};
    cubic_ = (cubic_ & ~only(v)) | is_cubic << v;
  }

  void remove(Word vertices, std::size_t edges) {
    left_ &= ~vertices;
    cubic_ &= ~vertices;
    graph_.edge_count -= edges;
  }

  SmallGraph& graph_;
  Word left_, cubic_ = 0, work_ = 0;
};

}  // namespace halin::detail
