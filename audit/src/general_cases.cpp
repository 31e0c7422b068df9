// Bugs live in the dull cases, so most of these are small, disconnected or barely connected.
#include <algorithm>

#include <halin/halin.hpp>

#include "cases.hpp"
#include "catalogue.hpp"
#include "surgery.hpp"

namespace halin::detail {
namespace {

Graph line_of(std::size_t n, bool is_closed) {
  Edges edges;
  for (Vertex v = 1; v < n; ++v) edges.push_back({v - 1, v});
  if (is_closed) edges.push_back({0, static_cast<Vertex>(n - 1)});
  return {n, std::move(edges)};
}

// With one edge moved to where there was none, if the dice find such a place.
Graph with_an_edge_moved(const Graph& graph, Dice& dice) {
  const std::size_t n = graph.vertex_count();
  for (int attempt = 0; attempt < 20; ++attempt) {
    Edges edges = edges_of(graph);
    const Vertex u = dice.below(n), v = dice.below(n);
    if (u == v) continue;
    edges.push_back({u, v});
    if (Graph(n, edges).edge_count() == graph.edge_count()) continue;
    edges.erase(edges.begin() + dice.below(graph.edge_count()));
    return {n, std::move(edges)};
  }
  return graph;
}

std::vector<Graph> numberings_of_small_graphs(int numberings, std::size_t largest, Dice& dice) {
  std::vector<Graph> graphs;
  for (const Graph& graph : small_graphs(std::min<std::size_t>(largest, 7))) {
    const std::size_t n = graph.vertex_count();
    graphs.push_back(graph);
    for (int i = 1; n > 2 && i < (n < 7 ? 4 : numberings); ++i)
      graphs.push_back(shuffled(graph, dice));
  }
  return graphs;
}

std::vector<Graph> triangulations(Dice& dice) {
  std::vector<Graph> graphs;
  for (const std::size_t n : {8U, 8U, 9U, 9U, 10U, 11U, 12U, 14U, 17U, 24U, 33U, 65U}) {
    const Graph graph = built(builders::triangulation, n - 3, dice);
    graphs.insert(graphs.end(), {graph, with_an_edge_moved(graph, dice)});
  }
  return graphs;
}

// The hard part comes first or last, in its own component or block, or beyond a cut of two.
std::vector<Graph> loosely_joined(Dice& dice) {
  const Graph k4 = complete_graph(4), triangle = line_of(3, true);
  const std::vector<Graph> easy{Graph(1, {}), line_of(2, false), triangle, k4, line_of(9, true)};
  std::vector<Graph> graphs;
  for (const Graph& hard : {complete_graph(5), complete_bipartite(3, 3), k4, line_of(5, true),
                            built(builders::non_planar_graph, 4, dice)}) {
    for (const Graph& other : easy) {
      for (std::size_t shared = 0; shared < std::min<std::size_t>(3, other.vertex_count());
           ++shared) {
        graphs.insert(graphs.end(), {glued(other, hard, shared), glued(hard, other, shared),
                                     shuffled(glued(hard, other, shared), dice)});
      }
      const Graph bridge = line_of(2, false);
      graphs.push_back(glued(glued(other, bridge, 1), hard, 1));
      graphs.push_back(glued(glued(other, other, 0), hard, 0));
    }
  }
  return graphs;
}

// Past the sizes of words, and of Python's stack. Their numbering makes a search go deep.
std::vector<Graph> long_and_wide_graphs(std::size_t largest, Dice& dice) {
  std::vector<Graph> graphs;
  for (const std::size_t n : {17U, 33U, 63U, 65U, 129U, 258U, 1200U}) {
    if (n > largest) break;
    const Graph path = line_of(n, false), cycle = line_of(n, true);
    graphs.insert(graphs.end(), {path, cycle});
    if (n > 258) break;
    graphs.push_back(complete_bipartite(1, static_cast<Vertex>(n - 1)));
    graphs.push_back(random_member(GraphClass::wheel, n, dice.seed()));
    graphs.push_back(random_member(GraphClass::halin, n, dice.seed()));
    for (const Graph& end : {complete_graph(5), complete_bipartite(3, 3)})
      graphs.insert(graphs.end(), {glued(path, end, 1), glued(cycle, end, 2)});
  }
  return graphs;
}

Graph with_planted_cycle(std::size_t n, Dice& dice) {
  Edges edges = edges_of(line_of(n, true));
  for (std::size_t chords = dice.below(8); chords > 0; --chords)
    edges.push_back({dice.below(n), dice.below(n)});
  return shuffled(graph_with(edges), dice);
}

Graph random_graph_for(Question::Form form, std::size_t n, Dice& dice) {
  const std::size_t kind = dice.below(4);
  if (form == Question::Form::hamiltonicity && kind < 3) {
    const Graph graph = with_planted_cycle(n, dice);
    return kind == 0 ? graph : with_an_edge_moved(graph, dice);
  }
  if (kind == 0) return built(builders::thinned_triangulation, n - 1, dice);
  if (kind == 1) return built(builders::non_planar_graph, n - 6, dice);
  if (kind == 2) return with_an_edge_moved(built(builders::planar_graph, n - 3, dice), dice);
  return built(builders::graph_of_any_density, std::min<std::size_t>(n, 12), dice);
}

}  // namespace

std::vector<Family> general_cases(Question::Form form, bool is_exact, const CaseOptions& options) {
  Dice dice(options.seed);
  const int numberings = form == Question::Form::planarity ? 3 : is_exact ? 1 : 2;
  std::vector<Family> families{
      {"are all graphs on up to " + std::to_string(std::min<std::size_t>(options.largest, 7)) +
           " vertices, in several numberings",
       numberings_of_small_graphs(numberings, options.largest, dice)},
      {"are triangulations, and the same with an edge moved", triangulations(dice)},
      {"are disconnected or have a small cut", loosely_joined(dice)},
      {"have a name, such as the Petersen graph", named_graphs()},
      {"have misled other programs", misleading_graphs()},
      {"are long paths, large stars and the like", long_and_wide_graphs(options.largest, dice)},
      {"are random", {}}};
  const std::size_t most =
      std::min<std::size_t>(options.largest, form == Question::Form::planarity ? 40 : 20);
  for (std::size_t i = 0; most >= 8 && i < options.random_count; ++i) {
    // The smaller sizes come more often.
    const std::size_t n =
        8 + std::min({dice.below(most - 7), dice.below(most - 7), dice.below(most - 7)});
    families.back().graphs.push_back(random_graph_for(form, n, dice));
  }
  return families;
}

}  // namespace halin::detail
