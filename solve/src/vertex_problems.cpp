// Independent sets, dominating sets and colourings, each as rules for the states of vertices.
#include <halin/detail/arcs.hpp>
#include <halin/structure.hpp>

#include "elimination.hpp"
#include "optima.hpp"

namespace halin::detail {
namespace {

// A covered vertex is outside the set, and one of its edges has been picked to dominate it.
constexpr State inside = 0, outside = 1, covered = 2;

StateRules independence() {
  return {.count = 2,
          .at_the_start = {inside, outside},
          .at_the_end = {inside, outside},
          .at_an_edge = {{inside, outside}, {outside, inside}, {outside, outside}},
          .joined = {{inside, inside, inside}, {outside, outside, outside}}};
}

StateRules domination() {
  return {.count = 3,
          .at_the_start = {inside, outside},
          .at_the_end = {inside, covered},
          .at_an_edge = {{inside, inside},
                         {inside, outside},
                         {outside, inside},
                         {outside, outside},
                         {inside, covered},
                         {covered, inside}},
          .joined = {{inside, inside, inside},
                     {outside, outside, outside},
                     {outside, covered, covered},
                     {covered, outside, covered}}};
}

StateRules colouring_with(State colours) {
  StateRules rules{colours, {}, {}, {}, {}};
  for (State colour = 0; colour < colours; ++colour) {
    rules.at_the_start.push_back(colour);
    rules.at_the_end.push_back(colour);
    rules.joined.push_back({colour, colour, colour});
    for (State other = 0; other < colours; ++other) {
      if (other != colour) rules.at_an_edge.push_back({colour, other});
    }
  }
  return rules;
}

// The graph, renumbered so that a vertex comes before those that have a bag nearer to the root.
class EliminationOrder {
 public:
  EliminationOrder(const Graph& graph, const Reduction& reduction)
      : rank_(graph.vertex_count(), unranked) {
    rank_by(tree_decomposition(reduction));
    std::vector<Edge> upwards;
    upwards.reserve(graph.edge_count());
    for (const auto [u, v] : graph.edges())
      upwards.push_back({std::min(rank_[u], rank_[v]), std::max(rank_[u], rank_[v])});
    later_ = arcs_by_tail(rank_.size(), upwards);
  }

  /// The vertices that end in each state; no list at all if there is no solution.
  template <class Cost>
  VertexLists solve(const StateRules& rules, const std::vector<Cost>& weights, int sign) const {
    std::vector<Cost> costs(rank_.size());
    for (Vertex v = 0; v < weights.size(); ++v) costs[rank_[v]] = sign * weights[v];
    const auto states = Elimination<Cost>(rules, later_, std::move(costs)).solve();
    if (!states) return {};
    std::vector<Edge> arcs(rank_.size());
    for (Vertex v = 0; v < rank_.size(); ++v) arcs[v] = {(*states)[rank_[v]], v};
    return arcs_by_tail(rules.count, arcs);
  }

 private:
  static constexpr Vertex unranked = ~Vertex{0};

  // Depth first, so that few tables wait at a time.
  void rank_by(const TreeDecomposition& decomposition) {
    const VertexLists neighbours = adjacency(Graph(decomposition.bags.size(), decomposition.tree));
    auto next = static_cast<Vertex>(rank_.size());
    for (std::vector<Edge> stack{{0, 0}}; !stack.empty();) {
      const auto [parent, bag] = stack.back();
      stack.pop_back();
      for (const Vertex v : decomposition.bags[bag]) {
        if (rank_[v] == unranked) rank_[v] = --next;
      }
      for (const Vertex child : neighbours[bag]) {
        if (child != parent) stack.push_back({bag, child});
      }
    }
  }

  std::vector<Vertex> rank_;
  VertexLists later_;
};

std::vector<Vertex> best_set(const StateRules& rules, const EliminationOrder& order,
                             const ExactWeights& weights, int sign) {
  const auto solve = [&](const auto& multiples) { return order.solve(rules, multiples, sign); };
  const VertexLists by_state = std::visit(solve, weights.multiples());
  return {by_state[inside].begin(), by_state[inside].end()};
}

}  // namespace

std::vector<Vertex> heaviest_independent_set(const Graph& graph, const Reduction& reduction,
                                             const ExactWeights& weights) {
  return best_set(independence(), {graph, reduction}, weights, -1);
}

std::vector<Vertex> lightest_dominating_set(const Graph& graph, const Reduction& reduction,
                                            const ExactWeights& weights) {
  return best_set(domination(), {graph, reduction}, weights, 1);
}

// The graph has a triangle and is planar, so it needs three colours or four.
VertexLists fewest_colours(const Graph& graph, const Reduction& reduction) {
  const EliminationOrder order(graph, reduction);
  const std::vector<std::int64_t> no_weights;
  VertexLists colours = order.solve(colouring_with(3), no_weights, 1);
  if (colours.size() == 0) colours = order.solve(colouring_with(4), no_weights, 1);
  return colours;
}

}  // namespace halin::detail
