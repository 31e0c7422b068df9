// Graphs as people and their tools lay them out in tables. Nothing here knows how halin reads.
#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include <halin/proptests/test_graph.hpp>

namespace halin::proptests::layouts {

using Cells = std::vector<std::string>;
using Grid = std::vector<Cells>;

/// Picks a number below its argument.
using Choose = std::function<std::size_t(std::size_t)>;

struct Labelled {
  std::set<std::string> vertices;
  std::set<std::pair<std::string, std::string>> edges;

  void join(const std::string& u, const std::string& v) {
    vertices.insert({u, v});
    if (u != v) edges.emplace(std::min(u, v), std::max(u, v));
  }
  friend bool operator==(const Labelled&, const Labelled&) = default;
};

struct RandomTable {
  Grid grid;                    ///< A row of one cell that starts with # is a comment.
  Cells names;                  ///< Of the vertices that it holds, in the graph's order.
  Labelled graph;               ///< What it means.
  bool has_names = true;        ///< If not, the names are only positions, from 0 or from 1.
  bool fits_one_graph = false;  ///< Whether a reader who knows only the file could tell its graph.
  bool may_have_title = true;
  std::string extension = {};  ///< One that says what it is.
};

/// Edges, adjacency rows, numbered rows or a matrix; with labels, a header, a counter, attributes
/// or sections.
RandomTable any_layout(const TestGraph& graph, const Choose& choose);

struct File {
  std::string name, text;
};

/// With a separator, quotes, line ends and an extension; and perhaps a title, which joins the grid.
File any_file(RandomTable& layout, const Choose& choose);

}  // namespace halin::proptests::layouts
