// The verdicts on a graph, and what a reason for a no is made of. Not a public interface.
#pragma once

#include <optional>

#include <halin/detail/small_graph.hpp>
#include <halin/recognize.hpp>

namespace halin::detail {

struct LowDegree {
  Vertex vertex;
  std::size_t degree;
  friend bool operator==(const LowDegree&, const LowDegree&) = default;
};

/// The first vertex of the least degree, if that is below 3.
std::optional<LowDegree> low_degree(const Graph& graph);

struct Summary {
  std::size_t vertices, edges;
  std::optional<LowDegree> low = {};
  Verdict verdict = {};
  std::size_t kernel_vertices = 0;  ///< The same for every maximal trace. 0 beside a low degree.
  friend bool operator==(const Summary&, const Summary&) = default;
};

Summary summarize(const Graph& graph, const Reduction& reduction);

/// These two use the graph up.
Summary summarize(SmallGraph& graph);
Verdict classify_small(SmallGraph& graph);

}  // namespace halin::detail
