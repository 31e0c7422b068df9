#include "definitions.hpp"

#include <utility>

namespace halin::detail {
namespace {

constexpr Vertex in_no_list = ~Vertex{0};

[[noreturn]] void reject_vertex(const Names& names, Vertex v, const std::string& what) {
  throw Flaw("vertex " + names[v] + ' ' + what);
}

[[noreturn]] void reject_edge(const Names& names, Edge edge, const std::string& what) {
  throw Flaw(names[edge.u] + " -- " + names[edge.v] + ' ' + what);
}

// Notes for each vertex of the list that it is in list `number`.
void enter(std::span<const Vertex> list, Vertex number, const Names& names,
           std::vector<Vertex>& list_of) {
  for (const Vertex v : list) {
    if (v >= list_of.size()) throw Flaw("no vertex has number " + std::to_string(v));
    if (list_of[v] != in_no_list) reject_vertex(names, v, "is listed twice");
    list_of[v] = number;
  }
}

std::vector<bool> members_of(std::span<const Vertex> set, const Graph& graph, const Names& names) {
  std::vector<Vertex> list_of(graph.vertex_count(), in_no_list);
  enter(set, 0, names, list_of);
  std::vector<bool> is_member(graph.vertex_count());
  for (const Vertex v : set) is_member[v] = true;
  return is_member;
}

void require_of_all(const std::vector<bool>& holds, const Names& names,
                    const std::string& or_else) {
  for (Vertex v = 0; v < holds.size(); ++v) {
    if (!holds[v]) reject_vertex(names, v, or_else);
  }
}

std::vector<Item> require_tour(const Graph& graph, const Names& names, std::vector<Vertex> tour) {
  if (tour.size() > 1 && tour.front() == tour.back()) tour.pop_back();
  require_of_all(members_of(tour, graph, names), names, "is not on the tour");
  if (tour.size() < 3) throw Flaw("a tour has at least 3 vertices");
  std::vector<Vertex> next(tour.size());
  for (std::size_t i = 0; i < tour.size(); ++i) next[tour[i]] = tour[(i + 1) % tour.size()];
  constexpr Item no_edge = ~Item{0};
  std::vector<Item> edge_after(tour.size(), no_edge);
  for (Item e = 0; e < graph.edge_count(); ++e) {
    const auto [u, v] = graph.edges()[e];
    if (next[u] == v) edge_after[u] = e;
    if (next[v] == u) edge_after[v] = e;
  }
  for (const Vertex v : tour) {
    if (edge_after[v] == no_edge) reject_edge(names, {v, next[v]}, "is not an edge");
  }
  return edge_after;
}

std::vector<Item> require_independent(const Graph& graph, const Names& names,
                                      const std::vector<Vertex>& set) {
  const std::vector<bool> is_member = members_of(set, graph, names);
  for (const Edge edge : graph.edges()) {
    if (is_member[edge.u] && is_member[edge.v])
      reject_edge(names, edge, "is an edge within the set");
  }
  return set;
}

std::vector<Item> require_dominating(const Graph& graph, const Names& names,
                                     const std::vector<Vertex>& set) {
  const std::vector<bool> is_member = members_of(set, graph, names);
  std::vector<bool> is_dominated = is_member;
  for (const auto [u, v] : graph.edges()) {
    if (is_member[u] || is_member[v]) is_dominated[u] = is_dominated[v] = true;
  }
  require_of_all(is_dominated, names, "is not in the set, and has no neighbour in it");
  return set;
}

std::vector<Item> require_colouring(const Graph& graph, const Names& names,
                                    const VertexLists& colours) {
  std::vector<Vertex> colour_of(graph.vertex_count(), in_no_list);
  std::vector<Item> one_of_each;
  for (Vertex colour = 0; colour < colours.size(); ++colour) {
    enter(colours[colour], colour, names, colour_of);
    if (!colours[colour].empty()) one_of_each.push_back(colours[colour][0]);
  }
  for (Vertex v = 0; v < colour_of.size(); ++v) {
    if (colour_of[v] == in_no_list) reject_vertex(names, v, "has no colour");
  }
  for (const Edge edge : graph.edges()) {
    if (colour_of[edge.u] == colour_of[edge.v])
      reject_edge(names, edge, "is an edge whose endpoints have the same colour");
  }
  return one_of_each;
}

}  // namespace

std::vector<Vertex> tour_along(std::span<const Edge> edges, std::size_t vertex_count,
                               const Names& names) {
  for (const Edge edge : edges) {
    if (edge.u == edge.v) reject_edge(names, edge, "is not an edge");
  }
  const VertexLists neighbours = adjacency(Graph(vertex_count, {edges.begin(), edges.end()}));
  for (Vertex v = 0; v < vertex_count; ++v) {
    if (neighbours[v].size() != 2)
      reject_vertex(names, v,
                    "has " + std::to_string(neighbours[v].size()) + " of the edges, not 2");
  }
  if (vertex_count == 0) return {};
  std::vector<Vertex> tour{0};
  for (Vertex v = neighbours[0][0]; v != 0;) {
    const Vertex next = neighbours[v][0] == tour.back() ? neighbours[v][1] : neighbours[v][0];
    tour.push_back(std::exchange(v, next));
  }
  if (tour.size() < vertex_count) throw Flaw("the edges form several cycles");
  return tour;
}

std::vector<Item> items_of_solution(Problem problem, const Graph& graph, const Names& names,
                                    const Witness& solution) {
  switch (problem) {
    case Problem::tour:
      if (!solution.cycle && !solution.edges) throw Flaw("it has neither a cycle nor edges");
      return require_tour(graph, names,
                          solution.cycle
                              ? *solution.cycle
                              : tour_along(solution.edges.value(), graph.vertex_count(), names));
    case Problem::independent_set: return require_independent(graph, names, solution.cycle.value());
    case Problem::dominating_set: return require_dominating(graph, names, solution.cycle.value());
    case Problem::colouring: return require_colouring(graph, names, solution.bags.value());
  }
  throw std::invalid_argument("there is no such problem");
}

}  // namespace halin::detail
