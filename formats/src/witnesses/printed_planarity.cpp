// A witness of planarity or of its absence. What it claims is settled before it is read, by the
// stated answer or else by its shape. To try both would let a program pass that calls K5 planar.
#include <algorithm>

#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

bool is_half_edge_data(const Printed& printed, const Value& data) {
  return data.is_dictionary() && std::ranges::any_of(data.items, [&](const Value& entry) {
           return is_among(printed.name_of(entry[0]), "cw ccw");
         });
}

// As networkx prints a graph: {0: {1: {}, 2: {'weight': 3}}, ...}.
bool is_graph_object(const Printed& printed, const Value& dictionary) {
  return std::ranges::any_of(dictionary.items, [&](const Value& entry) {
    return entry[1].is_dictionary() && !is_half_edge_data(printed, entry[1][0][1]);
  });
}

// It may have a label or data. A face has at least three vertices, or is a list of half-edges.
bool is_printed_edge(const Printed& printed, const Value& item, const WitnessReader& reader) {
  if (!item.is_collection()) return true;
  const auto is_vertex = [&](const Value& it) {
    return it.is_name() || (it.is_collection() && reader.is_vertex(printed.name_of(it)));
  };
  if (item.size() < 2 || item.size() > 3 || !is_vertex(item[0])) return false;
  return item.size() == 2 || is_among(item[2].text, "None null") ||
         (!is_vertex(item[2]) && !is_half_edge_data(printed, item[2]));
}

bool are_printed_edges(const Printed& printed, const Value& list, const WitnessReader& reader) {
  const NamedGraph* const named = reader.next_graph();
  if (list.size() == 0) return named == nullptr || named->graph.edge_count() > 0;
  if (!std::ranges::all_of(
          list.items, [&](const Value& item) { return is_printed_edge(printed, item, reader); }))
    return false;
  // The rotations of cycles look like edges, and so do the faces of a matching.
  if (named == nullptr || !list[0].text.starts_with('[') || list[0].size() != 2) return true;
  const VertexLists neighbours = adjacency(named->graph);
  for (Vertex v = 0; v < neighbours.size(); ++v) {
    if (neighbours[v].size() > 2) return true;
  }
  return false;
}

}  // namespace

Witness planarity_witness_in(const Printed& printed, const Value& value,
                             std::optional<bool> stated_answer, const WitnessReader& reader) {
  const bool has_edges = !value.is_dictionary() && !value.is_name() && value.text != "{}" &&
                         are_printed_edges(printed, value, reader);
  const bool is_graph = value.is_dictionary() ? is_graph_object(printed, value)
                                              : value.size() == 2 && value[0].size() > 4 &&
                                                    is_vertices_and_edges(value);
  const bool says_planar = stated_answer.value_or(!has_edges && !is_graph);
  Witness witness;
  if (!says_planar) {
    witness = vertices_or_edges_in(printed, value, WitnessShape::subgraph, reader);
  } else if (has_edges) {
    witness.flaw = "the answer is that the graph is planar, but the witness is a list of edges";
  } else {
    witness = rotations_in(printed, value, reader);
  }
  witness.stated_answer = says_planar;
  return witness;
}

}  // namespace halin::detail
