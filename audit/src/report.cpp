#include "report.hpp"

#include <algorithm>

#include <halin/detail/arcs.hpp>
#include <halin/detail/paths.hpp>
#include <halin/detail/text.hpp>

#include "truth.hpp"

namespace halin::detail {
namespace {

// Python reads these lists, and so does `halin verify`.
std::string list_of(std::size_t size, const auto& item) {
  std::string text = "[";
  for (std::size_t i = 0; i < size; ++i) text.append(i == 0 ? "" : ", ").append(item(i));
  return text + ']';
}

std::string printed_vertices(std::span<const Vertex> vertices) {
  return list_of(vertices.size(), [&](std::size_t i) { return std::to_string(vertices[i]); });
}

std::string printed_lists(const VertexLists& lists) {
  return list_of(lists.size(), [&](std::size_t i) { return printed_vertices(lists[i]); });
}

std::string truth_about_planarity(const Graph& graph) {
  const Planarity found = planarity_of(graph);
  if (found.embedding)
    return "the graph is planar; these are the neighbours of each vertex in cyclic order: " +
           printed_lists(*found.embedding);
  return "the graph is not planar; these edges are a subdivision of K5 or K3,3: " +
         printed(found.kuratowski);
}

std::string truth_about_hamiltonicity(const Graph& graph) {
  const std::optional<Hamiltonicity> found = hamiltonicity_of(graph);
  if (!found) return "halin does not know whether the graph is Hamiltonian";
  if (!found->cycle.empty())
    return "the graph has the Hamiltonian cycle " + printed_vertices(found->cycle);
  const std::string no = "the graph has no Hamiltonian cycle";
  if (graph.vertex_count() < 3) return no + ", because a cycle has at least 3 vertices";
  const std::optional<std::vector<Vertex>> set = scattering_set(graph);
  if (!set) return no + "; this answer rests on an exhaustive search, and has no witness";
  if (set->empty()) return no + ", because it is disconnected";
  return no + ", because removing the vertices " + printed_vertices(*set) + " leaves more than " +
         counted(set->size(), "component", "components");
}

std::string truth_about_treewidth(const Graph& graph) {
  const std::optional<TreeDecomposition> found = least_tree_decomposition(graph);
  if (!found) return "halin does not know the treewidth of the graph";
  return "the treewidth is " + std::to_string(found->width) + ", with the bags " +
         printed_lists(found->bags) + " and the tree " + printed(found->tree) +
         "; that no smaller width is possible rests on an exact search, and has no witness";
}

}  // namespace

std::string printed(std::span<const Edge> edges) {
  return list_of(edges.size(), [&](std::size_t i) {
    return '(' + std::to_string(edges[i].u) + ", " + std::to_string(edges[i].v) + ')';
  });
}

std::string truth_about(Question::Form form, const Graph& graph) {
  if (form == Question::Form::planarity) return truth_about_planarity(graph);
  if (form == Question::Form::hamiltonicity) return truth_about_hamiltonicity(graph);
  return truth_about_treewidth(graph);
}

std::string traced_faces(const Graph& graph, const Witness& embedding) {
  const std::size_t n = graph.vertex_count();
  if (!embedding.edges || !embedding.names.are_numbers()) return "";
  std::vector<Edge> arcs;
  for (const auto [u, v] : *embedding.edges) {
    const std::uint64_t tail = embedding.names.number(u), head = embedding.names.number(v);
    if (tail >= n || head >= n) return "";
    arcs.push_back({static_cast<Vertex>(tail), static_cast<Vertex>(head)});
  }
  const VertexLists rotations = arcs_by_tail(n, arcs), neighbours = adjacency(graph);
  for (Vertex v = 0; v < n; ++v) {
    if (!std::ranges::is_permutation(rotations[v], neighbours[v])) return "";
  }
  const VertexLists faces = faces_of(rotations);
  return "; the graph has V = " + std::to_string(n) +
         " and E = " + std::to_string(graph.edge_count()) +
         ", and the rotations give F = " + std::to_string(faces.size()) + ": " +
         printed_lists(faces);
}

}  // namespace halin::detail
