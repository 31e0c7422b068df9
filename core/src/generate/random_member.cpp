// The standard fixes the output of mt19937_64, but not that of its distributions or of shuffle.
// So those two are written here.
#include <numeric>
#include <random>
#include <stdexcept>
#include <utility>

#include <halin/detail/large_array.hpp>
#include <halin/generate.hpp>

#include "generate/expansions.hpp"

namespace halin {
namespace {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  // The bound is below 2^32, so the bias is below 2^-32.
  Vertex below(std::size_t bound) { return static_cast<Vertex>(engine_() % bound); }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t size = items.size(); size > 1; --size) {
      const Vertex chosen = below(size);
      std::swap(items[chosen], items[size - 1]);
    }
  }

 private:
  std::mt19937_64 engine_;
};

// A Halin graph stays one if only leaves become triangles, and only inner nodes become apexes.
std::vector<Edge> grow(GraphClass graph_class, std::size_t n, std::size_t max_degree,
                       Random& random) {
  detail::PlaneGraph plane(n, {0, 1, 2, 3});
  const bool keeps_tree = graph_class == GraphClass::halin || graph_class == GraphClass::wheel;
  std::vector<bool> is_inner(n);
  is_inner[0] = keeps_tree;
  std::vector<Vertex> degree(max_degree < n ? n : 0, 3);
  for (Vertex next = 4; next < n;) {
    const Vertex p = random.below(next);
    // Most darts have no path to offer, so paths get most of the tries.
    const Vertex choice = graph_class == GraphClass::dual_3_tree ? 0 : random.below(4);
    if (is_inner[p] || !plane.has_degree_3(p)) continue;
    if (choice == 0) {
      if (graph_class == GraphClass::wheel || next + 2 > n) continue;
      const TriangleStep step = detail::triangle_at(plane, p, next);
      plane(step);
      is_inner[step.p] = is_inner[step.a];
      is_inner[step.q] = is_inner[step.b];
      is_inner[step.r] = is_inner[step.c];
      next += 2;
    } else if (const auto step =
                   path_at(plane, detail::PlaneGraph::first_dart(p) + choice - 1, next)) {
      if (keeps_tree && (!is_inner[step->s] || is_inner[step->r])) continue;
      if (!degree.empty()) {
        // The last vertex can only join a fan, so the last but one must leave room in its own.
        if (degree[step->s] + (next + 2 == n ? 2 : 1) > max_degree) continue;
        ++degree[step->s];
      }
      plane(*step);
      next += 1;
    }
  }
  return plane.edges();
}

}  // namespace

Graph random_member(GraphClass graph_class, std::size_t vertex_count, std::uint64_t seed) {
  return random_bounded_member(graph_class, vertex_count, vertex_count, seed);
}

Graph random_bounded_member(GraphClass graph_class, std::size_t vertex_count,
                            std::size_t max_degree, std::uint64_t seed) {
  if (!has_bounded_member(graph_class, vertex_count, max_degree))
    throw std::invalid_argument("the class has no graph of this size");
  if (vertex_count > Graph::max_vertices)
    throw std::invalid_argument("a graph has at most 1,000,000,000 vertices");
  Random random(seed);
  std::vector<Edge> edges = grow(graph_class, vertex_count, max_degree, random);
  auto label = detail::large_array<Vertex>(vertex_count);
  std::iota(label.begin(), label.end(), 0);
  random.shuffle(label);
  for (Edge& edge : edges) edge = {label[edge.u], label[edge.v]};
  random.shuffle(edges);
  return {vertex_count, std::move(edges)};
}

}  // namespace halin
