#include "pictures/picture.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <ostream>
#include <set>

#include <halin/detail/diagnostic.hpp>
#include <halin/detail/pictures.hpp>
#include <halin/detail/verdicts.hpp>

#include "pictures/filled.hpp"
#include "pictures/general_layouts.hpp"
#include "pictures/tex.hpp"

namespace halin::detail {
namespace {

constexpr std::size_t most_vertices = 20'000;
constexpr std::size_t most_vertices_of_general_layout = 2'000;
constexpr std::size_t most_vertices_of_tikz = 2'000;  // TeX runs out of memory.
constexpr double visible = 0.004;                     // About a pixel and a half.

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

// The writers of rectangles place those themselves, and need only the roles of the edges.
Drawing without_places(const Graph& graph) {
  Drawing drawing{std::vector<Point>(graph.vertex_count()), {}, {}};
  for (const Edge edge : graph.edges()) drawing.edges.push_back({edge, {}});
  return drawing;
}

Drawing lay_out_by_trace(const Picture& picture, Layout layout) {
  const auto unsuited = [&](const std::string& what) {
    return std::domain_error(what + " graphs, and this graph is not: " +
                             reason(picture.graph, picture.names, picture.reduction));
  };
  if (layout == Layout::radial) {
    if (!picture.verdict.halin) throw unsuited("the radial layout is for Halin");
    return radial_drawing(decompositions(picture.reduction).front());
  }
  if (layout == Layout::rectangles) {
    if (!picture.verdict.d3_reducible) throw unsuited("the rectangles layout is for D3-reducible");
    return without_places(picture.graph);
  }
  if (!picture.verdict.d3_reducible) {
    throw unsuited("the lombardi layout, which has the packing, is for D3-reducible");
  }
  return lombardi_drawing(picture.reduction);
}

void require_at_most(std::size_t limit, const Graph& graph, const std::string& what) {
  if (graph.vertex_count() <= limit) return;
  throw std::domain_error(filled("{} is limited to {} vertices, and the graph has {}", what, limit,
                                 graph.vertex_count()));
}

// Throws std::domain_error if the layout is not for this graph.
Drawing lay_out(const Picture& picture, Layout layout) {
  try {
    if (layout != Layout::planar && layout != Layout::force)
      return lay_out_by_trace(picture, layout);
  } catch (const std::range_error& error) {
    throw std::domain_error(filled("precision runs out in the {} layout: {}; try another layout",
                                   name_of(layout), error.what()));
  }
  require_at_most(most_vertices_of_general_layout, picture.graph,
                  "the " + name_of(layout) + " layout");
  std::optional<Drawing> drawing =
      layout == Layout::planar ? planar_drawing(picture.graph) : force_drawing(picture.graph);
  if (!drawing) {
    throw Diagnosed<std::domain_error>(
        {"", "the graph is not planar", {{Suggestion::Action::use_any_layout}}});
  }
  return std::move(*drawing);
}

// The handsomer layouts come first, and a later one must be clearly more legible to replace them.
void choose_layout(Picture& picture) {
  std::optional<double> best;
  const auto consider = [&](Layout layout, double handicap) {
    try {
      Drawing drawing = lay_out(picture, layout);
      const double score = legibility(drawing) / handicap;
      if (best && score <= *best) return;
      best = score;
      picture.layout = layout;
      picture.drawing = std::move(drawing);
    } catch (const std::domain_error&) {  // It is not for this graph.
    }
  };
  consider(Layout::lombardi, 1);
  consider(Layout::radial, 2);
  if (!best || (*best < 10 * visible && !picture.verdict.halin)) consider(Layout::planar, 2);
  if (!best) consider(Layout::force, 1);
  if (!best) {
    throw std::domain_error(filled("{} needs a general layout, which is limited to {} vertices",
                                   picture.verdict.d3_reducible
                                       ? "a graph that is nested too deeply for double precision"
                                       : "a graph that is not D3-reducible",
                                   most_vertices_of_general_layout));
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
  picture.is_highlighted = edges_of_cycle(picture.drawing, hamiltonian_cycle(picture.reduction));
  if (!picture.verdict.halin) return;
  const std::vector<bool> is_on_cycle =
      edges_of_cycle(picture.drawing, decompositions(picture.reduction).front().leaf_cycle);
  for (std::size_t e = 0; e < is_on_cycle.size(); ++e) {
    picture.roles[e] = is_on_cycle[e] ? EdgeRole::leaf_cycle : EdgeRole::tree;
  }
}

void mark_explanation(Picture& picture) {
  const Explanation& explanation = picture.explanation;
  for (const Vertex v : explanation.vertices) picture.is_blamed[v] = true;
  if (explanation.edges.empty()) return;
  const VertexLists neighbours = adjacency(Graph(picture.is_blamed.size(), explanation.edges));
  for (Vertex v = 0; v < neighbours.size(); ++v) picture.is_blamed[v] = neighbours[v].size() > 2;
  for (std::size_t e = 0; e < picture.roles.size(); ++e) {
    const auto [u, v] = picture.drawing.edges[e].edge;
    picture.roles[e] =
        std::ranges::count(neighbours[u], v) > 0 ? EdgeRole::obstruction : EdgeRole::aside;
  }
}

void mark_own_cycle(Picture& picture, const std::vector<Edge>& cycle) {
  std::set<std::pair<Vertex, Vertex>> left;
  for (const Edge edge : cycle) left.insert(std::minmax(edge.u, edge.v));
  for (std::size_t e = 0; e < picture.drawing.edges.size(); ++e) {
    const Edge edge = picture.drawing.edges[e].edge;
    picture.is_highlighted[e] = left.erase(std::minmax(edge.u, edge.v)) > 0;
  }
  picture.has_own_cycle = true;
  if (left.empty()) return;
  const auto [u, v] = *left.begin();
  throw std::invalid_argument(filled("{} -- {} is to be highlighted, but is not an edge",
                                     picture.names[u], picture.names[v]));
}

Picture make_picture(const Graph& graph, const Names& names, Layout layout) {
  require_names_of(graph, names);
  require_at_most(most_vertices, graph, "a drawing");
  Picture picture{.graph = graph, .names = names, .layout = layout};
  if (layout == Layout::automatic) {
    choose_layout(picture);
  } else {
    picture.drawing = lay_out(picture, layout);
  }
  if (layout != Layout::rectangles) picture.room = room_around(picture.drawing.vertices);
  picture.roles.resize(picture.drawing.edges.size());
  picture.is_highlighted.resize(picture.drawing.edges.size());
  picture.is_blamed.resize(graph.vertex_count());
  if (picture.verdict.d3_reducible) {
    mark_witnesses(picture);
  } else {
    mark_explanation(picture);
  }
  return picture;
}

void note_what_is_not_seen(const Picture& picture, const PictureOptions& options) {
  const auto hidden =
      std::ranges::count_if(picture.room, [](double room) { return room < visible; });
  if (hidden > 0) {
    options.note(filled("{} of {} vertices are too close to others to be seen without zooming in",
                        hidden, picture.room.size()));
  }
  const auto is_unprintable = [](const std::string& name) { return !can_typeset(name); };
  if (options.format == PictureFormat::tikz && options.shows_names &&
      std::ranges::any_of(UncheckedNames::words(picture.names), is_unprintable)) {
    options.note(
        "pdflatex lacks some characters of the names, so they are shown by their Unicode numbers");
  }
  if (options.highlight && !picture.verdict.d3_reducible && !picture.has_own_cycle) {
    options.note("the graph is not D3-reducible, so halin has no Hamiltonian cycle to highlight");
  }
}

}  // namespace

std::string name_of(Layout layout) {
  constexpr std::array names{"auto", "lombardi", "radial", "planar", "force", "rectangles"};
  return names.at(static_cast<std::size_t>(layout));
}

void write_picture_with(const std::optional<std::vector<Edge>>& own_cycle, std::ostream& out,
                        const Graph& graph, const Names& names, const PictureOptions& options) {
  if (options.packing && options.layout != Layout::automatic &&
      options.layout != Layout::lombardi) {
    throw std::domain_error("only the lombardi layout has a packing");
  }
  const bool has_tiles = options.layout == Layout::rectangles;
  if (has_tiles && options.format != PictureFormat::svg && options.format != PictureFormat::tikz)
    throw std::domain_error("the rectangles layout is drawn only in SVG and TikZ");
  if (options.format == PictureFormat::tikz) require_at_most(most_vertices_of_tikz, graph, "TikZ");
  Picture picture = make_picture(graph, names, options.packing ? Layout::lombardi : options.layout);
  if (own_cycle) mark_own_cycle(picture, *own_cycle);
  if (options.note) note_what_is_not_seen(picture, options);
  const Layers layers{options.highlight, options.packing, options.shows_names, options.mono};
  write_to(out, [&](Output& buffer) {
    switch (options.format) {
      case PictureFormat::svg:
        return (has_tiles ? write_tiles_in_svg : write_svg)(buffer, picture, layers);
      case PictureFormat::html: return write_report(buffer, picture, layers, options.file);
      case PictureFormat::tikz:
        return (has_tiles ? write_tiles_in_tikz : write_tikz)(buffer, picture, layers);
      case PictureFormat::json: return write_drawing_json(buffer, picture, layers);
    }
  });
}

}  // namespace halin::detail

void halin::write_picture(std::ostream& out, const Graph& graph, const Names& names,
                          const PictureOptions& options) {
  detail::write_picture_with(std::nullopt, out, graph, names, options);
}
