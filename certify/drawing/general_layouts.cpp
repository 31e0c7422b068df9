#include "drawing/general_layouts.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/fruchterman_reingold.hpp>
#include <boost/graph/make_biconnected_planar.hpp>
#include <boost/graph/make_connected.hpp>
#include <boost/graph/planar_face_traversal.hpp>

namespace halin::cli {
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

// Moves each free vertex to the mean of its neighbours, and a little past it, until all are still.
void relax(const BoostGraph& graph, const std::vector<bool>& is_fixed, std::vector<Point>& at) {
  constexpr double overshoot = 1.7;
  double movement = 1;
  for (int sweep = 0; sweep < 20'000 && movement > 1e-13; ++sweep) {
    movement = 0;
    for (std::size_t v = 0; v < at.size(); ++v) {
      if (is_fixed[v]) continue;
      const double share = overshoot / static_cast<double>(out_degree(v, graph));
      Point step{0, 0};
      for (const std::size_t w : boost::make_iterator_range(adjacent_vertices(v, graph))) {
        step = {step.x + share * (at[w].x - at[v].x), step.y + share * (at[w].y - at[v].y)};
      }
      at[v] = {at[v].x + step.x, at[v].y + step.y};
      movement = std::max({movement, std::abs(step.x), std::abs(step.y)});
    }
  }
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
  for (const std::vector<std::size_t>& face : lister.faces) {
    if (&face == &outer || face.size() == 3) continue;
    const std::size_t hidden = add_vertex(plane);
    for (const std::size_t v : face) add_edge(hidden, v, plane);
  }
  std::vector<Point> at(num_vertices(plane));
  std::vector<bool> is_fixed(at.size());
  for (std::size_t i = 0; i < outer.size(); ++i) {
    at[outer[i]] = on_circle(i, outer.size());
    is_fixed[outer[i]] = true;
  }
  relax(plane, is_fixed, at);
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

}  // namespace halin::cli
