#include <algorithm>
#include <optional>

#include "layouts/layouts.hpp"

namespace halin::proptests::layouts {
namespace {

bool is_number(const std::string& cell) {
  return !cell.empty() && cell.find_first_not_of("0123456789.") == std::string::npos;
}

// Two names of one kind, and then numbers or what is no vertex; the same count in each row.
std::optional<Labelled> as_edge_list(const Grid& rows) {
  Labelled graph;
  for (const Cells& row : rows) {
    if (row.size() < 2 || row.size() != rows[0].size() ||
        (row.size() > 2 && is_number(row[0]) != is_number(row[1])))
      return std::nullopt;
    graph.join(row[0], row[1]);
  }
  const auto is_attribute = [&graph](const std::string& cell) {
    return is_number(cell) || !graph.vertices.contains(cell);
  };
  const auto has_attributes = [&](const Cells& row) {
    return std::all_of(row.begin() + 2, row.end(), is_attribute);
  };
  return std::ranges::all_of(rows, has_attributes) ? std::optional(graph) : std::nullopt;
}

// Each vertex has one row, with some of its neighbours.
std::optional<Labelled> as_adjacency_list(const Grid& rows) {
  Labelled graph;
  std::set<std::string> heads;
  for (const Cells& row : rows) {
    if (!heads.insert(row[0]).second) return std::nullopt;
    graph.vertices.insert(row[0]);
    for (std::size_t i = row.size() > 1 && row[1] == "->" ? 2 : 1; i < row.size(); ++i)
      graph.join(row[0], row[i]);
  }
  return heads == graph.vertices ? std::optional(graph) : std::nullopt;
}

// n and m, and then m edges on the vertices from `first`.
std::optional<Labelled> as_counted_edges(const Grid& rows, std::size_t first) {
  if (rows[0].size() != 2 || rows[0][1] != std::to_string(rows.size() - 1) ||
      !is_number(rows[0][0]))
    return std::nullopt;
  std::optional<Labelled> graph = as_edge_list({rows.begin() + 1, rows.end()});
  const std::size_t n = std::stoul(rows[0][0]);
  for (std::size_t v = 0; graph && v < n; ++v) graph->vertices.insert(std::to_string(first + v));
  return graph && graph->vertices.size() == n ? graph : std::nullopt;
}

// As pandas and R print it: a header, and an index with no word above it.
std::optional<Labelled> as_indexed_edge_list(const Grid& rows) {
  Grid edges;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (rows[i].size() != rows[0].size() + 1 ||
        (rows[i][0] != std::to_string(i) && rows[i][0] != std::to_string(i - 1)))
      return std::nullopt;
    edges.emplace_back(rows[i].begin() + 1, rows[i].end());
  }
  return as_edge_list(edges);
}

}  // namespace

std::vector<Labelled> plain_readings(const Grid& grid) {
  Grid rows;
  std::ranges::copy_if(grid, std::back_inserter(rows),
                       [](const Cells& row) { return !row.empty() && !row[0].starts_with('#'); });
  // A title, or a header in unknown words, cannot tell what the rows of numbers under it are.
  const bool has_words = !is_number(rows[0][0]) && is_number(rows[1][0]);
  const Grid below(
      rows.begin() + (has_words || (rows[0].size() == 1 && !is_number(rows[0][0])) ? 1 : 0),
      rows.end());
  std::vector<Labelled> graphs;
  for (const auto& graph :
       {as_edge_list(rows), as_edge_list(below), as_indexed_edge_list(rows),
        as_adjacency_list(rows), as_counted_edges(rows, 0), as_counted_edges(rows, 1)}) {
    if (graph) graphs.push_back(*graph);
  }
  return graphs;
}

}  // namespace halin::proptests::layouts
