// The two D3 rules of Eppstein's paper, and the record of applying them until neither applies.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <variant>
#include <vector>

#include <halin/graph.hpp>

namespace halin {

/// D3a. The triangle p, q, r of degree-3 vertices has the distinct outer neighbours a, b, c, in
/// that order. q and r go; p stays, joined to a, b and c.
struct TriangleStep {
  Vertex p, q, r, a, b, c;
};

/// D3b. The induced path p, q, r of degree-3 vertices has the common neighbour s, its apex.
/// The middle vertex q goes, and pr becomes an edge.
struct PathStep {
  Vertex p, q, r, s;
};

/// One application of a rule.
using Step = std::variant<TriangleStep, PathStep>;

/// What is left when no step is taken any more.
struct Kernel {
  std::vector<Vertex> vertices;  ///< Ascending, numbered as in the input.
  std::size_t edge_count = 0;

  /// Whether the kernel is K4, as it is exactly for a D3-reducible graph if no step was vetoed.
  /// O(1).
  bool is_k4() const { return vertices.size() == 4 && edge_count == 6; }
};

/// A maximal trace of a graph, and the kernel that it ends in.
class Reduction {
 public:
  /// The number of vertices of the graph that was reduced, the steps in order, and what they left.
  /// All are O(1), and last as long as the reduction.
  std::size_t vertex_count() const { return vertex_count_; }
  std::span<const Step> trace() const { return trace_; }
  const Kernel& kernel() const { return kernel_; }

 private:
  friend Reduction reduce(const Graph& graph);
  Reduction() = default;

  std::size_t vertex_count_ = 0;
  std::vector<Step> trace_;
  Kernel kernel_;
};

/// Applies the rules until neither applies. The same graph gives the same trace. O(n + m).
Reduction reduce(const Graph& graph);

/// The kernel of `reduction`, which must be of `graph`, with its edges. Its vertex i is
/// `reduction.kernel().vertices[i]`. O(n + m).
Graph kernel_graph(const Graph& graph, const Reduction& reduction);

/// Anything that can be called with both kinds of step.
template <class Visitor>
concept StepVisitor =
    std::invocable<Visitor&, const TriangleStep&> && std::invocable<Visitor&, const PathStep&>;

/// Shows `visitor` the steps from last to first, so that it can grow something from the kernel
/// back to the graph. One call per step.
template <StepVisitor Visitor>
void reverse(const Reduction& reduction, Visitor&& visitor) {
  const std::span<const Step> trace = reduction.trace();
  for (auto step = trace.rbegin(); step != trace.rend(); ++step) {
    std::visit([&visitor](const auto& undone) { visitor(undone); }, *step);
  }
}

}  // namespace halin
