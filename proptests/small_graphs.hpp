// Holds the path that small graphs take to the general one.
#pragma once

#include <halin/detail/format.hpp>
#include <halin/detail/summary.hpp>

#include "bridge.hpp"

namespace halin::proptests {

/// The record of a graph on 1 to 255 vertices. The rotations are in the order of the edges.
inline std::string planar_code(const TestGraph& graph) {
  std::vector<std::string> rotations(graph.vertex_count);
  for (const auto& [u, v] : graph.edges) {
    rotations[u] += static_cast<char>(v + 1);
    rotations[v] += static_cast<char>(u + 1);
  }
  std::string record(1, static_cast<char>(graph.vertex_count));
  for (const std::string& rotation : rotations) record += rotation + '\0';
  return record;
}

/// Whether a record that has been filled into `small` has those edges, names and verdicts.
inline bool is_same_as(const NamedGraph& named, const halin::detail::Record& record,
                       halin::detail::SmallGraph small) {
  const Graph& graph = named.graph;
  if (small.vertex_count != graph.vertex_count()) return false;
  const VertexLists lists = adjacency(graph);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    std::uint64_t neighbours = 0;
    for (const Vertex w : lists[v]) neighbours |= std::uint64_t{1} << w;
    if (neighbours != small.neighbours[v]) return false;
    if (named.names[v] != std::to_string(v + record.codec->first_name)) return false;
  }
  const halin::detail::Summary general = halin::detail::summarize(graph, reduce(graph));
  halin::detail::SmallGraph copy = small;
  return summarize(small) == general && classify_small(copy) == general.verdict;
}

/// Whether both formats give this graph to the path for small ones just if it is small, and the
/// two paths then agree.
inline bool paths_agree_on(const TestGraph& graph) {
  std::size_t agreed = 0;
  for (const std::string& file : {graph6(graph) + '\n', ">>planar_code<<" + planar_code(graph)}) {
    halin::detail::Input input({.format = file.starts_with(">>") ? "planar_code" : "graph6"}, file);
    read_records(input, [&](const halin::detail::Record& record) {
      halin::detail::SmallGraph small{};
      const bool is_filled = record.fill(small);
      const NamedGraph named = record.take_graph();
      if (is_filled == (graph.vertex_count <= 62) &&
          named.graph.edge_count() == graph.edges.size() &&
          (!is_filled || is_same_as(named, record, small)))
        ++agreed;
    });
  }
  return agreed == 2;
}

}  // namespace halin::proptests
