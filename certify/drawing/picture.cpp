#include "drawing/picture.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "drawing/general_layouts.hpp"
#include "verdicts.hpp"

namespace halin::detail {
namespace {

constexpr std::size_t most_vertices = 20'000;
constexpr std::size_t most_vertices_of_general_layout = 2'000;
constexpr double visible = 0.004;  // About a pixel and a half.

std::vector<double> room_around(const std::vector<Point>& at) {
  std::vector<std::size_t> by_x(at.size());
  std::iota(by_x.begin(), by_x.end(), 0);
  std::ranges::sort(by_x, {}, [&](std::size_t v) { return at[v].x; });
  std::vector<double> room(at.size(), 1);
  for (std::size_t i = 0; i < at.size(); ++i) {
    const std::size_t v = by_x[i];
    for (const std::size_t step : {std::size_t{1}, ~std::size_t{0}}) {
      for (std::size_t j = i + step; j < at.size() && std::abs(at[by_x[j]].x - at[v].x) < room[v];
           j += step) {
        room[v] = std::min(room[v], std::hypot(at[by_x[j]].x - at[v].x, at[by_x[j]].y - at[v].y));
      }
    }
  }
  return room;
}

// The room that nine vertices in ten have.
double legibility(const Drawing& drawing) {
  std::vector<double> room = room_around(drawing.vertices);
  std::ranges::sort(room);
  return room.empty() ? 1 : room[room.size() / 10];
}

Drawing lay_out(const Picture& picture, const std::string& layout, const Place& place) {
  const Graph& graph = picture.named.graph;
  if (layout == "lombardi" || layout == "radial") {
    if (layout == "radial" ? !picture.verdict.halin : !picture.verdict.d3_reducible) {
      place.fail("the {} layout{} is for {} graphs, and this is none: {}", layout,
                 layout == "radial" ? "" : ", which has the packing,",
                 layout == "radial" ? "Halin" : "D3-reducible",
                 reason(picture.named, picture.reduction));
    }
    return layout == "radial" ? radial_drawing(decompositions(picture.reduction).front())
                              : lombardi_drawing(picture.reduction);
  }
  if (graph.vertex_count() > most_vertices_of_general_layout) {
    place.fail("the {} layout is for up to {} vertices, and the graph has {}", layout,
               most_vertices_of_general_layout, graph.vertex_count());
  }
  std::optional<Drawing> drawing =
      layout == "planar" ? planar_drawing(graph) : force_drawing(graph);
  if (!drawing) place.fail("the graph is not planar; leave --layout out");
  return std::move(*drawing);
}

// The handsomer layouts come first, and a later one must be clearly more legible to replace them.
void choose_layout(Picture& picture, const Place& place) {
  std::optional<double> best;
  const auto consider = [&](const char* layout, double handicap) {
    try {
      Drawing drawing = lay_out(picture, layout, place);
      const double score = legibility(drawing) / handicap;
      if (best && score <= *best) return;
      best = score;
      picture.layout = layout;
      picture.drawing = std::move(drawing);
    } catch (const std::runtime_error&) {  // It is not for this graph.
    }
  };
  consider("lombardi", 1);
  consider("radial", 2);
  if (!best || (*best < 5 * visible && !picture.verdict.halin)) consider("planar", 2);
  if (!best) consider("force", 1);
  if (!best) {
    place.fail("{} takes a general layout, which is for up to {} vertices",
               picture.verdict.d3_reducible
                   ? "a graph that is nested too deeply for double precision"
                   : "a graph that is not D3-reducible",
               most_vertices_of_general_layout);
  }
}

std::vector<bool> edges_of_cycle(const Drawing& drawing, const std::vector<Vertex>& cycle) {
  std::vector<Vertex> next(drawing.vertices.size(), ~Vertex{0});
  for (std::size_t i = 0; i < cycle.size(); ++i) next[cycle[i]] = cycle[(i + 1) % cycle.size()];
  std::vector<bool> is_on_cycle;
  for (const auto& [edge, through] : drawing.edges)
    is_on_cycle.push_back(next[edge.u] == edge.v || next[edge.v] == edge.u);
  return is_on_cycle;
}

void mark_witnesses(Picture& picture) {
  picture.is_on_hamiltonian_cycle =
      edges_of_cycle(picture.drawing, hamiltonian_cycle(picture.reduction));
  if (!picture.verdict.halin) return;
  const std::vector<bool> is_on_cycle =
      edges_of_cycle(picture.drawing, decompositions(picture.reduction).front().leaf_cycle);
  for (std::size_t e = 0; e < is_on_cycle.size(); ++e) {
    picture.roles[e] = is_on_cycle[e] ? EdgeRole::leaf_cycle : EdgeRole::tree;
  }
}

// An edge belongs to the kernel if its ends have been merged into different vertices.
void mark_reason(Picture& picture) {
  if (const std::optional<LowDegree> low = low_degree(picture.named.graph)) {
    picture.is_blamed[low->vertex] = true;
    return;
  }
  for (const Vertex v : picture.reduction.kernel().vertices) picture.is_blamed[v] = true;
  std::vector<Vertex> merged_into(picture.is_blamed.size());
  std::iota(merged_into.begin(), merged_into.end(), 0);
  reverse(picture.reduction, [&](const auto& step) {
    merged_into[step.q] = merged_into[step.p];
    if constexpr (requires { step.c; }) merged_into[step.r] = merged_into[step.p];
  });
  for (std::size_t e = 0; e < picture.roles.size(); ++e) {
    const auto [u, v] = picture.drawing.edges[e].edge;
    picture.roles[e] = merged_into[u] != merged_into[v] ? EdgeRole::kernel : EdgeRole::reduced;
  }
}

}  // namespace

Picture make_picture(const NamedGraph& named, const Reduction& reduction, const std::string& layout,
                     const Place& place) {
  if (named.graph.vertex_count() > most_vertices) {
    place.fail("a drawing is for up to {} vertices, and the graph has {}", most_vertices,
               named.graph.vertex_count());
  }
  Picture picture{named, reduction, classify(reduction), layout, {}};
  try {
    layout == "auto" ? choose_layout(picture, place)
                     : void(picture.drawing = lay_out(picture, layout, place));
  } catch (const std::range_error& error) {
    place.fail("precision runs out in the {} layout: {}; try another layout", layout, error.what());
  }
  picture.room = room_around(picture.drawing.vertices);
  if (const auto hidden =
          std::ranges::count_if(picture.room, [](double room) { return room < visible; })) {
    place.note("{} of {} vertices are too close to others to be seen without zooming in", hidden,
               picture.room.size());
  }
  picture.roles.resize(picture.drawing.edges.size());
  picture.is_on_hamiltonian_cycle.resize(picture.drawing.edges.size());
  picture.is_blamed.resize(named.graph.vertex_count());
  picture.verdict.d3_reducible ? mark_witnesses(picture) : mark_reason(picture);
  return picture;
}

}  // namespace halin::detail
