// Another program's witness, in its own names and not yet judged: what the readers of witnesses
// hand to the judges. Not a public interface.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <halin/names.hpp>
#include <halin/rectangles.hpp>
#include <halin/weights.hpp>

namespace halin::detail {

struct Witness {
  std::size_t position = 0;  ///< Its line or byte in its file, from 1; 0 for the whole file.
  Names names = {};

  /// If set, the names are positions in the graph's vertex order, counted from this.
  std::optional<Vertex> first_position = {};

  // What it gives. The vertices are indices of `names`.
  std::optional<std::vector<Vertex>> cycle = {}, leaves = {};
  std::optional<std::vector<Edge>> edges = {};  ///< Of an embedding, each rotation in order.
  std::optional<VertexLists> bags = {};
  std::vector<Edge> bag_tree = {};
  std::vector<Rectangle> rectangles = {};  ///< Of the vertices in `cycle`, in turn.

  // What it says of itself.
  std::optional<std::uint64_t> vertex_count = {}, width = {}, graph_number = {};
  std::optional<Weight> value = {};        ///< Of a solution.
  std::optional<bool> stated_answer = {};  ///< As in (False, witness). Of planarity, always set.
  bool is_missing = false;                 ///< Whether there is only that answer, or not even that.
  std::string kind = {};            ///< Of an explanation or a set, whose vertices are in `cycle`.
  std::string flaw = {};            ///< If set, why it is no witness at all.
  bool names_its_parts = false;     ///< Whether it says which list is a cycle and which a tree.
  bool are_edges_of_cycle = false;  ///< Of a decomposition, whose edges are otherwise its tree.
  bool may_skip_graphs = false;     ///< Whether its producer leaves graphs out without a word.
};

/// Takes a remark. Those of one `kind`, a literal that is known by its address, say the same thing
/// of different graphs, so that one of them is enough.
using Note = std::function<void(const char* kind, const std::string& remark)>;

}  // namespace halin::detail
