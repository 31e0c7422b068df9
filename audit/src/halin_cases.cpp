// Members of the four classes, and graphs that only look like them.
#include <algorithm>
#include <utility>

#include <halin/detail/verdicts.hpp>
#include <halin/halin.hpp>

#include "cases.hpp"
#include "catalogue.hpp"
#include "surgery.hpp"

namespace halin::detail {
namespace {

using Graphs = std::vector<Graph>;

// Itself; and with an edge dropped, an edge added, and the ends of two edges swapped.
void add_with_near_misses(const Graph& graph, Dice& dice, Graphs& graphs) {
  const std::size_t n = graph.vertex_count();
  Edges dropped = edges_of(graph), added = dropped, swapped = dropped;
  dropped.erase(dropped.begin() + dice.below(dropped.size()));
  added.push_back({dice.below(n), dice.below(n)});
  const Vertex first = dice.below(swapped.size());
  std::swap(swapped[first].v, swapped[dice.below(swapped.size())].v);
  for (const Edges& edges : {edges_of(graph), dropped, added, swapped})
    graphs.push_back(shuffled(graph_with(edges), dice));
}

// Each has a member in it, and is not 3-connected.
void add_joined(const Graph& member, const Graph& other, Dice& dice, Graphs& graphs) {
  const auto n = static_cast<Vertex>(member.vertex_count());
  for (std::size_t shared = 0; shared <= std::min<std::size_t>(2, other.vertex_count() - 1);
       ++shared)
    graphs.push_back(glued(member, other, shared));
  if (other.edge_count() == 0) return;
  Edges bridged = edges_of(glued(member, other, 0)), crossed = bridged;
  bridged.push_back({dice.below(n), n});
  std::swap(crossed[dice.below(member.edge_count())].v, crossed.back().v);
  for (const Edges& edges : {bridged, crossed}) graphs.push_back(graph_with(edges));
}

// A tree, and edges among its leaves, that are right in all but one way.
void add_flawed_decompositions(const Decomposition& sound, Dice& dice, Graphs& graphs) {
  const auto add = [&graphs](Edges edges, std::initializer_list<std::span<const Vertex>> cycles) {
    for (const std::span<const Vertex> cycle : cycles) add_cycle(edges, cycle);
    graphs.push_back(graph_with(edges));
  };
  const std::span<const Vertex> leaves = sound.leaf_cycle;
  const auto n = static_cast<Vertex>(sound.tree.size() + 1);
  std::vector<Vertex> out_of_order = sound.leaf_cycle, longer = sound.leaf_cycle;
  std::swap(out_of_order[0], out_of_order[leaves.size() / 2]);
  longer.push_back(n);
  add(sound.tree, {out_of_order});
  add(sound.tree, {longer});
  add(sound.tree, {leaves.subspan(1)});
  if (leaves.size() >= 6)
    add(sound.tree, {leaves.first(leaves.size() / 2), leaves.subspan(leaves.size() / 2)});
  Edges subdivided = sound.tree, moved = sound.tree;
  subdivided.push_back({n, std::exchange(subdivided[dice.below(n - 1)].v, n)});
  add(subdivided, {leaves});
  moved[dice.below(n - 1)].u = moved[dice.below(n - 1)].u;  // As many edges, and perhaps no tree.
  add(moved, {leaves});
}

Graphs traps(Dice& dice) {
  Graphs graphs;
  const Graphs named = named_graphs();
  const Graph k4 = random_member(GraphClass::wheel, 4, 0);
  for (std::size_t n = 4; n <= 16; ++n) {
    for (const GraphClass graph_class :
         {GraphClass::halin, GraphClass::wheel, GraphClass::d3_reducible}) {
      const Graph member = random_member(graph_class, n, dice.seed());
      for (const Graph& other : {Graph(1, {}), k4, member, named[dice.below(named.size())]})
        add_joined(member, other, dice, graphs);
      for (const Decomposition& sound : decompositions(reduce(member)))
        add_flawed_decompositions(sound, dice, graphs);
    }
  }
  // These reduce for a while, and then stop at something else than K4.
  for (std::size_t steps = 1; steps <= 36; ++steps)
    graphs.push_back(built(builders::graph_with_other_kernel, 1 + steps % 6, dice));
  for (Graph& graph : graphs) graph = shuffled(graph, dice);
  return graphs;
}

// A hub of about that degree in a wheel, and in a graph that is none.
Graphs past_word_sizes(Dice& dice) {
  Graphs graphs;
  for (const std::size_t size : {33U, 63U, 65U, 129U, 257U}) {
    for (const NamedClass named : classes) {
      add_with_near_misses(
          random_member(named.value, size + (named.value == GraphClass::dual_3_tree ? 1 : 0),
                        dice.seed()),
          dice, graphs);
    }
    for (const std::size_t degree : {size, size + 2}) {
      const Graph wheel = random_member(GraphClass::wheel, degree + 1, dice.seed());
      graphs.push_back(wheel);
      graphs.push_back(with_triangles(wheel, 2, dice));
    }
  }
  return graphs;
}

}  // namespace

std::vector<Family> cases_about_halin_graphs(const CaseOptions& options) {
  const auto [seed, random_count, largest] = options;
  Dice dice(seed);
  Graphs small = small_graphs(largest), members, random;
  for (Graph& graph : small) graph = shuffled(graph, dice);
  for (std::size_t n = 4; n <= std::min<std::size_t>(largest, 12); ++n) {
    for_each_member(GraphClass::d3_reducible, n,
                    [&](const Graph& graph) { add_with_near_misses(graph, dice, members); });
  }
  std::vector<Family> cases{
      {"are all graphs on 1 to 7 vertices, and those on 8 with suitable degrees and edge counts",
       std::move(small)},
      {"are all D3-reducible graphs on up to 12 vertices, and near misses", std::move(members)},
      {"have a name, such as the Petersen graph", named_graphs()},
      {"are Halin graphs with one flaw", traps(dice)},
      {"are just too large for 32, 64, 128 or 256 bits", past_word_sizes(dice)}};
  for (std::size_t i = 0; random.size() < random_count; ++i) {
    const GraphClass graph_class = classes[i % classes.size()].value;
    const std::size_t n = 13 + dice.below(28);
    if (has_member(graph_class, n))
      add_with_near_misses(random_member(graph_class, n, dice.seed()), dice, random);
  }
  random.resize(random_count);
  cases.push_back({"are random members on up to 40 vertices, and near misses", std::move(random)});
  return cases;
}

}  // namespace halin::detail
