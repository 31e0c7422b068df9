// With the tree rooted, the bags of a vertex are connected exactly if one of them, its top, has no
// parent among them. Two subtrees meet exactly if one holds the top of the other. So every bag is
// looked at twice, however large it is and however many children it has.
#include <algorithm>
#include <utility>

#include "judges/judges.hpp"

namespace halin::detail {
namespace {

using checker::none;
using checker::require;

// Each bag's children, under the root 0.
VertexLists require_tree(std::size_t bag_count, const std::vector<Edge>& tree, Vertex first) {
  std::vector<Edge> arcs;
  for (const auto [i, j] : tree) {
    require(std::max(i, j) < bag_count, "there is no bag ", std::max(i, j) + first);
    arcs.insert(arcs.end(), {{i, j}, {j, i}});
  }
  const VertexLists neighbours = arcs_by_tail(bag_count, arcs);
  std::vector<bool> is_reached(bag_count);
  std::vector<Vertex> order(bag_count == 0 ? 0 : 1);
  arcs.clear();
  for (std::size_t i = 0; i < order.size(); ++i) {
    is_reached[0] = true;
    for (const Vertex next : neighbours[order[i]]) {
      if (is_reached[next]) continue;
      is_reached[next] = true;
      order.push_back(next);
      arcs.push_back({order[i], next});
    }
  }
  for (Vertex bag = 0; bag < bag_count; ++bag) {
    require(is_reached[bag], "the bags do not form a tree: no path joins bags ", first, " and ",
            bag + first);
  }
  require(tree.size() == arcs.size(), "the bags do not form a tree: their edges contain a cycle");
  return arcs_by_tail(bag_count, arcs);
}

std::vector<Vertex> require_tops(const checker::Graph& graph, const VertexLists& bags,
                                 const VertexLists& children, Vertex first) {
  std::vector<Vertex> top(graph.vertex_count, none);
  std::vector<Vertex> last_seen_in(graph.vertex_count, none);
  const auto add_tops = [&](Vertex bag, Vertex parent) {
    for (const Vertex v : bags[bag]) {
      if (parent != none && last_seen_in[v] == parent) continue;
      require(top[v] == none || top[v] == bag, "the bags of vertex ", graph.show(v),
              " are not connected: it is in bags ", top[v] + first, " and ", bag + first,
              ", but not in every bag between them");
      top[v] = bag;
    }
  };
  for (Vertex bag = 0; bag < bags.size(); ++bag) {
    if (bag == 0) add_tops(bag, none);
    for (const Vertex v : bags[bag]) last_seen_in[v] = bag;
    for (const Vertex child : children[bag]) add_tops(child, bag);
  }
  for (Vertex v = 0; v < graph.vertex_count; ++v)
    require(top[v] != none, "vertex ", graph.show(v), " is in no bag");
  return top;
}

}  // namespace

std::string judge_tree_decomposition(const checker::Graph& graph, const Witness& witness) {
  require(witness.bags.has_value(), "it has no bags");
  const VertexLists& bags = *witness.bags;
  const Vertex first = witness.first_position.value_or(0);  // Bags are numbered as vertices are.
  const std::vector<Vertex> top =
      require_tops(graph, bags, require_tree(bags.size(), witness.bag_tree, first), first);

  std::vector<Vertex> last_seen_in(graph.vertex_count, none);
  std::vector<bool> is_covered(graph.edge_count());
  std::vector<Vertex> distinct;
  std::size_t largest = 0;
  for (Vertex bag = 0; bag < bags.size(); ++bag) {
    distinct.clear();
    for (const Vertex v : bags[bag]) {
      if (std::exchange(last_seen_in[v], bag) != bag) distinct.push_back(v);
    }
    largest = std::max(largest, distinct.size());
    for (const Vertex v : distinct) {
      if (top[v] != bag) continue;
      for (const checker::Dart dart : graph.darts[v]) {
        if (last_seen_in[graph.head(dart)] == bag) is_covered[dart / 2] = true;
      }
    }
  }
  for (std::size_t e = 0; e < is_covered.size(); ++e) {
    require(is_covered[e], "no bag contains the edge ",
            graph.show(graph.tail[2 * e], graph.tail[2 * e + 1]));
  }
  const std::uint64_t declared = witness.width.value_or(largest - 1) + 1;
  require(declared == largest, "its largest bag has ", largest, " vertices, but it declares ",
          declared);
  return checker::message("width=", static_cast<std::int64_t>(largest) - 1);
}

}  // namespace halin::detail
