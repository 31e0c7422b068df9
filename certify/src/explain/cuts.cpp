#include "explain/cuts.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>

#include <halin/detail/paths.hpp>

namespace halin::detail {
namespace {

// The vertices, and after them the faces; each is joined to those of the other kind that it meets.
class Incidences {
 public:
  explicit Incidences(const VertexLists& rotations) : n_(static_cast<Vertex>(rotations.size())) {
    const VertexLists faces = faces_of(rotations);
    std::vector<Edge> meetings;
    for (Vertex f = 0; f < faces.size(); ++f) {
      for (std::size_t i = 0; i < faces[f].size(); ++i) {
        meetings.push_back({faces[f][i], n_ + f});
        face_along_.emplace(std::pair(faces[f][i], faces[f][(i + 1) % faces[f].size()]), n_ + f);
      }
    }
    neighbours = adjacency(Graph(n_ + faces.size(), std::move(meetings)));
  }

  // The two vertices of the cycle x, y, z, w, unless its faces are just the sides of their edge.
  std::optional<std::vector<Vertex>> cut_along(Vertex x, Vertex y, Vertex z, Vertex w) const {
    if (x >= n_) {
      std::swap(x, y);
      std::swap(z, w);
    }
    const auto forwards = face_along_.find({x, z}), backwards = face_along_.find({z, x});
    if (forwards != face_along_.end() &&
        std::minmax(forwards->second, backwards->second) == std::minmax(y, w))
      return std::nullopt;
    return std::vector{std::min(x, z), std::max(x, z)};
  }

  VertexLists neighbours;

 private:
  Vertex n_;
  std::map<std::pair<Vertex, Vertex>, Vertex> face_along_;
};

}  // namespace

std::optional<std::vector<Vertex>> cut_of_at_most_one(const Graph& graph) {
  const std::vector<Vertex> component = components_without(adjacency(graph), {});
  if (std::ranges::max(component) > 0) return std::vector<Vertex>();
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> copy(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) add_edge(u, v, copy);
  std::vector<std::size_t> points;
  boost::articulation_points(copy, std::back_inserter(points));
  if (points.empty()) return std::nullopt;
  return std::vector{static_cast<Vertex>(std::ranges::min(points))};
}

// A cut of two shows as two faces that share two vertices. Chiba and Nishizeki's search lists those
// cycles of four in linear time, by taking each from its node of the highest degree.
std::optional<std::vector<Vertex>> cut_of_two(const VertexLists& rotations) {
  const Incidences incidences(rotations);
  const VertexLists& neighbours = incidences.neighbours;
  std::vector<Vertex> order(neighbours.size());
  std::iota(order.begin(), order.end(), Vertex{0});
  std::ranges::stable_sort(order, std::greater(), [&](Vertex x) { return neighbours[x].size(); });
  std::vector<bool> is_done(order.size());
  for (const Vertex x : order) {
    is_done[x] = true;
    std::multimap<Vertex, Vertex> middles;  // By the far end; a third would have shown a cut.
    for (const Vertex y : neighbours[x]) {
      if (is_done[y]) continue;
      for (const Vertex z : neighbours[y]) {
        if (is_done[z]) continue;
        for (auto [other, end] = middles.equal_range(z); other != end; ++other) {
          if (auto cut = incidences.cut_along(x, y, z, other->second)) return cut;
        }
        middles.emplace(z, y);
      }
    }
  }
  return std::nullopt;
}

}  // namespace halin::detail
