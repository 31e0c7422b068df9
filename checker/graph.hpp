// A graph as darts: edge e, from u to v, is the dart 2e, which leaves u, and its twin 2e + 1.
#pragma once

#include <cstdint>
#include <numeric>
#include <ostream>
#include <span>
#include <vector>

namespace halin::checker {

using Vertex = std::uint32_t;
using Dart = std::uint32_t;
constexpr std::uint32_t none = ~std::uint32_t{0};
constexpr Dart twin(Dart dart) { return dart ^ 1U; }
constexpr std::size_t edge_of(Dart dart) { return dart / 2; }

// Lists of vertices or of darts, one after another.
struct Lists {
  std::vector<std::uint32_t> items;
  std::vector<std::size_t> start{0};

  void end_list() { start.push_back(items.size()); }
  std::size_t size() const { return start.size() - 1; }
  auto operator[](std::size_t i) const {
    return std::span(items).subspan(start[i], start[i + 1] - start[i]);
  }
};

struct Graph {
  Vertex vertex_count = 0;
  std::vector<std::string> labels;  // Empty if the names are the numbers.
  std::vector<Vertex> tail;         // The vertex that each dart leaves.
  Lists darts;                      // The darts that leave each vertex, after list_darts().

  std::size_t edge_count() const { return tail.size() / 2; }
  Vertex head(Dart dart) const { return tail[twin(dart)]; }
  std::string name(Vertex v) const { return labels.empty() ? std::to_string(v) : labels[v]; }

  // A counting sort. Each list is filled from its end, which leaves start[v] at its start.
  void list_darts() {
    darts.items.assign(tail.size(), none);
    darts.start.assign(vertex_count + 1, 0);
    for (const Vertex v : tail) ++darts.start[v];
    std::partial_sum(darts.start.begin(), darts.start.end(), darts.start.begin());
    for (auto dart = static_cast<Dart>(tail.size()); dart-- > 0;) {
      darts.items[--darts.start[tail[dart]]] = dart;
    }
  }

  // A vertex or an edge in a message. Names are looked up only if it is printed.
  struct Printable {
    const Graph& graph;
    Vertex v, w;
    friend std::ostream& operator<<(std::ostream& out, const Printable& it) {
      return out << it.graph.name(it.v) << (it.w == none ? "" : " -- " + it.graph.name(it.w));
    }
  };
  Printable show(Vertex v, Vertex w = none) const { return {*this, v, w}; }
};

}  // namespace halin::checker
