// What the generators of <halin/proptests.hpp> yield.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

namespace halin::proptests {

/// A simple graph on the vertices 0..vertex_count-1.
struct TestGraph {
  std::size_t vertex_count = 0;
  std::vector<std::pair<std::size_t, std::size_t>> edges;

  friend bool operator==(const TestGraph&, const TestGraph&) = default;
};

/// How the tree of a Halin graph grows.
enum class TreeShape {
  bushy,  ///< Anywhere.
  deep,   ///< At its newest node, like a caterpillar.
  hubs,   ///< Mostly by more leaves at a few nodes.
  cubic,  ///< Only by forks, so that all degrees are 3.
};

/// The graph6 line, without its line end, of a graph on up to 258,047 vertices. O(n^2).
inline std::string graph6(const TestGraph& graph) {
  const std::size_t n = graph.vertex_count;
  std::string size = n > 62 ? "~" : "";
  for (int shift = n > 62 ? 12 : 0; shift >= 0; shift -= 6)
    size += static_cast<char>(63 + (n >> shift & 63));
  std::string bits((n * (n - 1) / 2 + 5) / 6, char{63});
  for (const auto& [u, v] : graph.edges) {
    const std::size_t bit = std::max(u, v) * (std::max(u, v) - 1) / 2 + std::min(u, v);
    bits[bit / 6] = static_cast<char>(bits[bit / 6] + (32 >> bit % 6));
  }
  return size + bits;
}

/// How RapidCheck shows a counterexample: its size, its graph6, and its edges in their order.
inline std::ostream& operator<<(std::ostream& out, const TestGraph& graph) {
  out << graph.vertex_count << " vertices, graph6 " << graph6(graph) << ", edges";
  for (const auto& [u, v] : graph.edges) out << ' ' << u << '-' << v;
  return out;
}

}  // namespace halin::proptests
