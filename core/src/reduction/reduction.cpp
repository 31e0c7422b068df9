#include <algorithm>
#include <utility>

#include <halin/detail/large_array.hpp>
#include <halin/hooks.hpp>
#include <halin/reduction.hpp>

namespace halin {

Reduction reduce(const Graph& graph) {
  Reduction reduction;
  reduction.vertex_count_ = graph.vertex_count();
  // Every step removes a vertex and two edges. Reserved memory that is not used costs nothing.
  detail::reserve_large(reduction.trace_, std::min(graph.vertex_count(), graph.edge_count() / 2));
  const auto record = [&reduction](const auto& step) {
    reduction.trace_.emplace_back(step);
    return true;
  };
  reduction.kernel_ = reduce(graph, Hooks{record, record, [](Kernel kernel) { return kernel; }});
  return reduction;
}

// Both rules contract edges into p, so the kernel is a quotient of the graph.
Graph kernel_graph(const Graph& graph, const Reduction& reduction) {
  struct Quotient {
    std::vector<Vertex> image;
    void operator()(const TriangleStep& step) { image[step.q] = image[step.r] = image[step.p]; }
    void operator()(const PathStep& step) { image[step.q] = image[step.p]; }
  } quotient{std::vector<Vertex>(reduction.vertex_count())};

  const std::vector<Vertex>& kept = reduction.kernel().vertices;
  for (Vertex i = 0; i < kept.size(); ++i) quotient.image[kept[i]] = i;
  reverse(reduction, quotient);

  std::vector<Edge> edges;
  for (const auto [u, v] : graph.edges()) {
    const Edge image{quotient.image.at(u), quotient.image.at(v)};
    if (image.u != image.v) edges.push_back(image);
  }
  return {kept.size(), std::move(edges)};
}

}  // namespace halin
