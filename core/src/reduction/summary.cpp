#include <algorithm>

#include <halin/detail/reducer.hpp>
#include <halin/detail/summary.hpp>

#include "reduction/centre_choices.hpp"

namespace halin::detail {
namespace {

// Hooks that take every step, and keep it.
class SmallTrace {
 public:
  bool triangle(const TriangleStep& step) {
    steps_[size_++] = step;
    return true;
  }

  // No triangle has a = b.
  bool path(const PathStep& step) {
    return triangle({step.p, step.q, step.r, step.s, step.s, step.s});
  }

  std::size_t size() const { return size_; }

  void undo(auto& visitor) const {
    for (std::size_t i = size_; i-- > 0;) {
      const TriangleStep& step = steps_[i];
      step.a == step.b ? visitor(PathStep{step.p, step.q, step.r, step.a}) : visitor(step);
    }
  }

 private:
  std::array<TriangleStep, SmallGraph::max_vertices> steps_;
  std::size_t size_ = 0;
};

void reduce_small(SmallGraph& graph, Summary& summary) {
  SmallTrace trace;
  Word kernel = Reducer(SmallWorkGraph(graph), trace).run();
  summary.kernel_vertices = static_cast<std::size_t>(std::popcount(kernel));
  if (summary.kernel_vertices != 4 || graph.edge_count != 6) return;
  K4 corners{};
  for (Vertex& corner : corners) corner = lowest(std::exchange(kernel, but_lowest(kernel)));
  CentreChoicesIn choices(std::array<std::uint8_t, SmallGraph::max_vertices>{}, corners);
  trace.undo(choices);
  summary.verdict = verdict_at_k4(summary.vertices, trace.size(), choices.any_survives());
}

std::optional<LowDegree> small_low_degree(const SmallGraph& graph) {
  std::optional<LowDegree> least;
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    if (but_lowest(but_lowest(graph.neighbours[v])) != 0) continue;
    const auto degree = static_cast<std::size_t>(std::popcount(graph.neighbours[v]));
    if (!least || degree < least->degree) least = {v, degree};
  }
  return least;
}

}  // namespace

std::optional<LowDegree> low_degree(const Graph& graph) {
  std::vector<std::uint8_t> degree(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) {
    if (degree[u] < 3) ++degree[u];
    if (degree[v] < 3) ++degree[v];
  }
  const auto least = std::ranges::min_element(degree);
  if (least == degree.end() || *least == 3) return std::nullopt;
  return LowDegree{static_cast<Vertex>(least - degree.begin()), *least};
}

Summary summarize(const Graph& graph, const Reduction& reduction) {
  const std::size_t n = graph.vertex_count(), m = graph.edge_count();
  if (const auto low = reduction.kernel().is_k4() ? std::nullopt : low_degree(graph))
    return {n, m, low};
  return {n, m, {}, classify(reduction), reduction.kernel().vertices.size()};
}

Summary summarize(SmallGraph& graph) {
  Summary summary{graph.vertex_count, graph.edge_count, small_low_degree(graph)};
  if (!summary.low) reduce_small(graph, summary);
  return summary;
}

Verdict classify_small(SmallGraph& graph) {
  Summary summary{graph.vertex_count, graph.edge_count};
  if (may_be_d3_reducible(summary.vertices, summary.edges)) reduce_small(graph, summary);
  return summary.verdict;
}

}  // namespace halin::detail
