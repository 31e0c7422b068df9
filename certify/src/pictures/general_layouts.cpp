#include "pictures/general_layouts.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/fruchterman_reingold.hpp>
#include <boost/graph/make_biconnected_planar.hpp>
#include <boost/graph/make_connected.hpp>
#include <boost/graph/planar_face_traversal.hpp>

#include "pictures/loosen.hpp"

namespace halin::detail {
namespace {

using BoostGraph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_index_t, std::size_t>>;
using Rotations = std::vector<std::vector<BoostGraph::edge_descriptor>>;

// The edges that join the components are not drawn; they only keep the parts together.
BoostGraph connected_copy(const Graph& graph) {
  BoostGraph copy(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) add_edge(u, v, copy);
  boost::make_connected(copy);
  return copy;
}

bool embed(BoostGraph& graph, Rotations& rotations) {
  std::size_t index = 0;
  for (const auto edge : boost::make_iterator_range(edges(graph)))
    put(boost::edge_index, graph, edge, index++);
  rotations.assign(num_vertices(graph), {});
  return boost::boyer_myrvold_planarity_test(
      boost::boyer_myrvold_params::graph = graph,
      boost::boyer_myrvold_params::embedding = rotations.data());
}

struct FaceLister : boost::planar_face_traversal_visitor {
  void begin_face() { faces.emplace_back(); }
  void next_vertex(std::size_t v) { faces.back().push_back(v); }
  std::vector<std::vector<std::size_t>> faces;
};

Point on_circle(std::size_t i, std::size_t count) {
  const double angle =
      2 * std::numbers::pi * (static_cast<double>(i) + 0.5) / static_cast<double>(count);
  return {std::sin(angle), -std::cos(angle)};
}

Drawing with_straight_edges(const Graph& graph, std::vector<Point> at) {
  at.resize(graph.vertex_count());
  Drawing drawing{std::move(at), {}, {}};
  for (const Edge edge : graph.edges()) {
    const Point u = drawing.vertices[edge.u];
    const Point v = drawing.vertices[edge.v];
    drawing.edges.push_back({edge, {(u.x + v.x) / 2, (u.y + v.y) / 2}});
  }
  return drawing;
}

// A triangulated disc. The vertices of its boundary stay put, and have no neighbours listed.
struct Mesh {
  std::vector<std::vector<std::size_t>> neighbours;
  std::vector<std::array<std::size_t, 3>> triangles;
};

// Moves each inner vertex to the weighted mean of its neighbours, until all are still.
void relax(const Mesh& mesh, const std::vector<double>& weight, double stillness,
           std::vector<Point>& at) {
  double movement = 1;
  for (int sweep = 0; sweep < 20'000 && movement > stillness; ++sweep) {
    movement = 0;
    for (std::size_t v = 0; v < at.size(); ++v) {
      Point sum{0, 0};
      double total = 0;
      for (const std::size_t w : mesh.neighbours[v]) {
        sum = {sum.x + weight[w] * at[w].x, sum.y + weight[w] * at[w].y};
        total += weight[w];
      }
      if (total == 0) continue;
      const Point old = std::exchange(at[v], {sum.x / total, sum.y / total});
      movement = std::max({movement, std::abs(at[v].x - old.x), std::abs(at[v].y - old.y)});
    }
  }
}

// Any positive weights give a plane drawing. Equal ones crush nested parts, so the vertices that
// have much room are made heavier, round by round, which draws those parts out.
void spread(const Mesh& mesh, std::vector<Point>& at) {
  std::vector<double> weight(at.size(), 1);
  for (int round = 0; round < 40; ++round) {
    relax(mesh, weight, 1e-5, at);
    std::vector<double> area(at.size(), 1e-12);
    std::vector<double> degree(at.size());
    for (const auto [u, v, w] : mesh.triangles) {
      const double twice = std::abs((at[v].x - at[u].x) * (at[w].y - at[u].y) -
                                    (at[v].y - at[u].y) * (at[w].x - at[u].x));
      for (const std::size_t corner : {u, v, w}) {
        area[corner] += twice;
        ++degree[corner];
      }
    }
    for (std::size_t v = 0; v < at.size(); ++v) {  // A heavy hub would pull its fan into a sliver.
      weight[v] = std::pow(weight[v], 0.85) * std::pow(area[v] / std::pow(degree[v], 2.5), 0.15);
    }
  }
  relax(mesh, weight, 1e-11, at);
}

}  // namespace

// Tutte's method. A hidden vertex in each inner face makes it work without 3-connectivity.
std::optional<Drawing> planar_drawing(const Graph& graph) {
  const std::size_t n = graph.vertex_count();
  if (n < 3) return force_drawing(graph);
  BoostGraph plane = connected_copy(graph);
  Rotations rotations;
  if (!embed(plane, rotations)) return std::nullopt;
  boost::make_biconnected_planar(plane, rotations.data());
  embed(plane, rotations);
  FaceLister lister;
  boost::planar_face_traversal(plane, rotations.data(), lister);

  const auto& outer = *std::ranges::max_element(lister.faces, {}, &std::vector<std::size_t>::size);
  Mesh mesh;
  for (const std::vector<std::size_t>& face : lister.faces) {
    if (&face == &outer) continue;
    const std::size_t hidden = add_vertex(plane);
    for (std::size_t i = 0; i < face.size(); ++i) {
      add_edge(hidden, face[i], plane);
      mesh.triangles.push_back({hidden, face[i], face[(i + 1) % face.size()]});
    }
  }
  for (std::size_t v = 0; v < num_vertices(plane); ++v) {
    const auto [first, last] = adjacent_vertices(v, plane);
    mesh.neighbours.emplace_back(first, last);
  }
  std::vector<Point> at(num_vertices(plane));
  for (std::size_t i = 0; i < outer.size(); ++i) {
    at[outer[i]] = on_circle(i, outer.size());
    mesh.neighbours[outer[i]].clear();
  }
  spread(mesh, at);
  at.resize(n);
  std::vector<bool> is_outer(n);
  for (const std::size_t v : outer) is_outer[v] = true;
  lister.faces.erase(lister.faces.begin() + (&outer - lister.faces.data()));
  loosen(lister.faces, is_outer, at);
  return with_straight_edges(graph, std::move(at));
}

Drawing force_drawing(const Graph& graph) {
  const std::size_t n = graph.vertex_count();
  std::vector<Point> at(n);
  for (std::size_t v = 0; v < n; ++v) at[v] = on_circle(v, n);
  if (n < 4) return with_straight_edges(graph, std::move(at));

  // Boost stops vertices at the walls of its square, so the forces are set for a far smaller one.
  constexpr double walls = 100;
  const double spacing = 1 / std::sqrt(static_cast<double>(n));
  using Square = boost::rectangle_topology<>;
  std::vector<Square::point_type> points(n);
  for (std::size_t v = 0; v < n; ++v) {  // A sunflower: even, and with no symmetry to be stuck in.
    const double radius = spacing * std::sqrt(static_cast<double>(v) + 0.5);
    points[v][0] = radius * std::cos(2.39996 * static_cast<double>(v));
    points[v][1] = radius * std::sin(2.39996 * static_cast<double>(v));
  }
  const auto pull = [spacing](auto, double, double distance, const auto&) {
    return distance * distance / spacing;
  };
  const auto push = [spacing](auto, auto, double, double distance, const auto&) {
    return spacing * spacing / distance;
  };
  std::vector<Square::point_difference_type> moves(n);
  boost::fruchterman_reingold_force_directed_layout(
      connected_copy(graph), points.data(), Square(-walls, -walls, walls, walls), pull, push,
      boost::all_force_pairs(), boost::linear_cooling<double>(n < 500 ? 600 : 150, 0.3),
      moves.data());

  Point centre{0, 0};
  for (const auto& point : points) {
    centre = {centre.x + point[0] / static_cast<double>(n),
              centre.y + point[1] / static_cast<double>(n)};
  }
  double radius = 0;
  for (const auto& point : points)
    radius = std::max(radius, std::hypot(point[0] - centre.x, point[1] - centre.y));
  for (std::size_t v = 0; v < n; ++v)
    at[v] = {(points[v][0] - centre.x) / radius, (points[v][1] - centre.y) / radius};
  return with_straight_edges(graph, std::move(at));
}

}  // namespace halin::detail
