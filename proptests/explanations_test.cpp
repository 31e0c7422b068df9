#include "explanations.hpp"

#include "properties.hpp"

namespace halin::proptests {
namespace {

// Two graphs that share up to two vertices: cuts are rare among the other generators.
TestGraph glued(const TestGraph& first, const TestGraph& second) {
  const std::size_t shared = below(3), shift = first.vertex_count - shared;
  std::vector<Edge> edges;
  for (const auto& [u, v] : first.edges)
    edges.push_back({static_cast<Vertex>(u), static_cast<Vertex>(v)});
  for (const auto& [u, v] : second.edges)
    edges.push_back({static_cast<Vertex>(u + shift), static_cast<Vertex>(v + shift)});
  return from_core(Graph(shift + second.vertex_count, edges));
}

TestGraph any_graph_or_two() {
  const auto part = small(rc::gen::oneOf(members(), graphs_with_other_kernels()));
  return below(3) == 0 ? glued(*part, *part) : *rc::gen::scale(0.5, graphs());
}

RC_GTEST_PROP(Explanations, AreTheFirstThatApplies, ()) {
  RC_ASSERT(is_explained_rightly(any_graph_or_two()));
}

// Of another kind, of another graph, or with a part changed.
Explanation forged(Explanation it, const TestGraph& graph) {
  const auto any_vertex = [&graph] { return static_cast<Vertex>(below(graph.vertex_count)); };
  const std::optional<oracle::Rotations> rotations = oracle::embedding(graph);
  if (below(2) == 0) it.kind = static_cast<Explanation::Kind>(below(7));
  if (!it.vertices.empty() && below(2) == 0) it.vertices[below(it.vertices.size())] = any_vertex();
  if (below(3) == 0) it.vertices.push_back(any_vertex());
  if (!it.edges.empty() && below(2) == 0)
    it.edges.erase(it.edges.begin() + static_cast<std::ptrdiff_t>(below(it.edges.size())));
  if (!graph.edges.empty() && below(2) == 0)
    it.edges.push_back(to_core(graph).edges()[below(graph.edges.size())]);
  it.embedding = {};
  const std::size_t twisted = below(2 * graph.vertex_count);
  for (std::size_t v = 0; v < graph.vertex_count; ++v) {
    const oracle::VertexSet neighbours = oracle::Sets(graph).at(v);
    std::vector<Vertex> list =
        rotations ? std::vector<Vertex>((*rotations)[v].begin(), (*rotations)[v].end())
                  : std::vector<Vertex>(neighbours.begin(), neighbours.end());
    if (v == twisted) std::ranges::reverse(list);
    it.embedding.push_back(list);
  }
  return it;
}

RC_GTEST_PROP(Explanations, ThatAreForgedVerifyOnlyIfTheyAreStillValid, ()) {
  const TestGraph graph = any_graph_or_two();
  RC_PRE(graph.vertex_count > 0U);
  const Explanation genuine = explain(to_core(graph));
  for (int round = 0; round < 8; ++round) {
    const Explanation it = forged(genuine, graph);
    RC_ASSERT(verify_explanation(to_core(graph), it).verified ==
              is_valid_by_the_oracles(graph, it));
  }
}

}  // namespace
}  // namespace halin::proptests
