// The four classes of graphs that the D3 rules recognise.
#pragma once

#include <cstddef>

#include <halin/graph.hpp>
#include <halin/reduction.hpp>

namespace halin {

/// Wheels are Halin graphs; all four classes are D3-reducible.
enum class GraphClass { halin, d3_reducible, wheel, dual_3_tree };

/// The classes that a graph belongs to.
struct Verdict {
  bool halin = false;
  bool d3_reducible = false;
  bool wheel = false;
  bool dual_3_tree = false;

  /// The answer for one class. O(1).
  constexpr bool operator[](GraphClass graph_class) const {
    switch (graph_class) {
      case GraphClass::halin: return halin;
      case GraphClass::d3_reducible: return d3_reducible;
      case GraphClass::wheel: return wheel;
      case GraphClass::dual_3_tree: return dual_3_tree;
    }
    return false;
  }

  friend bool operator==(const Verdict&, const Verdict&) = default;
};

/// All four verdicts from one trace. O(n).
Verdict classify(const Reduction& reduction);

/// False if no graph of this size is in any of the classes, which need 3n/2 <= m <= 2n - 2. O(1).
constexpr bool may_be_d3_reducible(std::size_t vertex_count, std::size_t edge_count) {
  return 3 * vertex_count <= 2 * edge_count && edge_count + 2 <= 2 * vertex_count;
}

/// Whether the rules reduce the graph to K4. Like the next three it keeps no trace. O(n + m).
bool is_d3_reducible(const Graph& graph);

/// Whether the graph is a plane tree with no vertex of degree 2, and a cycle through its leaves in
/// their order. O(n + m).
bool is_halin(const Graph& graph);

/// Whether the graph is a cycle, and one more vertex joined to all of it. O(n + m).
bool is_wheel(const Graph& graph);

/// Whether the graph is the dual of a planar 3-tree on at least four vertices. O(n + m).
bool is_dual_3_tree(const Graph& graph);

}  // namespace halin
