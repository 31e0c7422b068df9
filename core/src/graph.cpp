// Making a graph simple. Repeated edges are rare, so a cheap filter first clears most vertices,
// and the exact search looks only at the edges of the rest. Both are linear on every input.
#include <algorithm>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>

#include <halin/detail/large_array.hpp>
#include <halin/graph.hpp>

namespace halin {
namespace {

using Signature = std::uint32_t;
constexpr Signature suspect = ~Signature{0};

void require_edges_of_graph(std::size_t vertex_count, std::span<const Edge> edges) {
  for (const auto [u, v] : edges) {
    if (u == v) throw std::invalid_argument("a loop at vertex " + std::to_string(u));
    if (u >= vertex_count || v >= vertex_count) {
      throw std::invalid_argument("no vertex " + std::to_string(std::max(u, v)) +
                                  " in a graph on " + std::to_string(vertex_count) + " vertices");
    }
  }
}

// Each edge sets two bits, chosen by its higher end, in the signature of its lower end. A vertex
// that already has both is a suspect; only a suspect is the lower end of a repeat.
std::vector<Signature> signatures(std::size_t vertex_count, std::span<const Edge> edges) {
  std::vector<Signature> result = detail::large_array<Signature>(vertex_count);
  for (const auto [u, v] : edges) {
    const Vertex higher = std::max(u, v);
    const Signature bits = Signature{1} << (higher % 32) | Signature{1} << (higher / 32 % 32);
    Signature& signature = result[u ^ v ^ higher];
    signature |= (signature & bits) == bits ? suspect : bits;
  }
  return result;
}

void drop_repeats(std::size_t vertex_count, std::vector<Edge>& edges) {
  std::vector<Signature> scratch = signatures(vertex_count, edges);

  // Chain the edges of each suspect, first edge first. Signatures turn into suspects' numbers.
  struct Link {
    std::size_t edge, next;
  };
  constexpr std::size_t end = std::numeric_limits<std::size_t>::max();
  std::uint32_t suspects = 0;
  for (Signature& signature : scratch) signature = signature == suspect ? ++suspects : 0;
  if (suspects == 0) return;
  std::vector<std::size_t> first(suspects + 1, end);
  std::vector<Link> links;
  for (std::size_t i = edges.size(); i-- > 0;) {
    if (const std::uint32_t number = scratch[std::min(edges[i].u, edges[i].v)]; number != 0) {
      links.push_back({i, std::exchange(first[number], links.size())});
    }
  }

  // Now each higher end remembers the last suspect to reach it. A repeat becomes a loop, and goes.
  std::ranges::fill(scratch, 0);
  bool found = false;
  for (std::uint32_t number = 1; number <= suspects; ++number) {
    for (std::size_t link = first[number]; link != end; link = links[link].next) {
      Edge& edge = edges[links[link].edge];
      if (std::exchange(scratch[std::max(edge.u, edge.v)], number) == number) {
        edge.u = edge.v;
        found = true;
      }
    }
  }
  if (found) std::erase_if(edges, [](const Edge& edge) { return edge.u == edge.v; });
}

}  // namespace

Graph::Graph(std::size_t vertex_count, const std::vector<Edge>& edges)
    : Graph(vertex_count, detail::large_copy(edges, edges.size())) {}

Graph::Graph(std::size_t vertex_count, std::vector<Edge>&& edges)
    : vertex_count_(vertex_count), edges_(std::move(edges)) {
  if (vertex_count > max_vertices) {
    throw std::invalid_argument("more than " + std::to_string(max_vertices) + " vertices");
  }
  require_edges_of_graph(vertex_count_, edges_);
  drop_repeats(vertex_count_, edges_);
}

VertexLists::VertexLists(std::vector<Vertex> vertices, std::vector<std::size_t> ends)
    : vertices_(std::move(vertices)), ends_(std::move(ends)) {
  if (!std::ranges::is_sorted(ends_) || (ends_.empty() ? 0 : ends_.back()) != vertices_.size()) {
    throw std::invalid_argument(
        "the ends of the lists must ascend, and the last must be the number of vertices");
  }
}

VertexLists adjacency(const Graph& graph) {
  auto next_free = detail::large_array<std::size_t>(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) {
    ++next_free[u];
    ++next_free[v];
  }
  std::size_t total = 0;
  for (std::size_t& place : next_free) total += std::exchange(place, total);
  auto neighbours = detail::large_array<Vertex>(2 * graph.edge_count());
  for (const auto [u, v] : graph.edges()) {
    neighbours[next_free[u]++] = v;
    neighbours[next_free[v]++] = u;
  }
  return {std::move(neighbours), std::move(next_free)};
}

}  // namespace halin
