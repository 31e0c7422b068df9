// Graphs, their verdicts, and the witnesses of a yes.
#include <sstream>

#include "bindings.hpp"
#include "checker/steps.hpp"

namespace halin::python {
namespace {

Graph from_pairs(std::size_t vertex_count, const Pairs& pairs) {
  return {vertex_count, edges_of(pairs)};
}

// By the checker's reader, which unlike halin::formats needs no other library.
std::pair<Vertex, Pairs> decode_graph6(const std::string& line) {
  std::istringstream in(line + '\n');
  std::size_t lines_read = 0;
  const std::optional<checker::Graph> graph = checker::read_graph(in, lines_read, {});
  if (!graph) throw checker::Unreadable("the text contains no graph");
  Pairs pairs;
  for (checker::Dart dart = 0; dart < graph->tail.size(); dart += 2)
    pairs.emplace_back(graph->tail[dart], graph->head(dart));
  return {graph->vertex_count, std::move(pairs)};
}

std::vector<std::pair<Vertices, Pairs>> decompositions_of(const Graph& graph) {
  std::vector<std::pair<Vertices, Pairs>> all;
  for (Decomposition& one : decompositions(reduce(graph)))
    all.emplace_back(std::move(one.leaf_cycle), pairs_of(one.tree));
  return all;
}

}  // namespace

void bind_graphs(nb::module_& module) {
  nb::class_<Graph>(module, "Graph")
      .def_prop_ro("vertex_count", &Graph::vertex_count)
      .def_prop_ro("edge_count", &Graph::edge_count)
      .def("edges", [](const Graph& graph) { return pairs_of(graph.edges()); });
  module.def("from_pairs", from_pairs, WithoutGil())
      .def("from_rows", from_rows)
      .def("decode_graph6", decode_graph6, WithoutGil())
      .def("is_halin", is_halin, WithoutGil())
      .def("is_d3_reducible", is_d3_reducible, WithoutGil())
      .def("is_wheel", is_wheel, WithoutGil())
      .def("is_dual_3_tree", is_dual_3_tree, WithoutGil())
      .def(
          "classify", [](const Graph& graph) { return answers_of(classify(reduce(graph))); },
          WithoutGil())
      .def("decompositions", decompositions_of, WithoutGil())
      .def(
          "hamiltonian_cycle", [](const Graph& graph) { return hamiltonian_cycle(reduce(graph)); },
          WithoutGil())
      .def(
          "embedding", [](const Graph& graph) { return lists_of(embedding(reduce(graph))); },
          WithoutGil());
}

}  // namespace halin::python
