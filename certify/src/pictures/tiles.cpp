// The layout that shows each vertex as its rectangle, in SVG and in TikZ. There are no lines for
// the edges. A highlighted edge runs from centre to centre, through a point where the two touch.
#include <algorithm>
#include <cmath>

#include <halin/detail/text.hpp>

#include "pictures/filled.hpp"
#include "pictures/picture.hpp"
#include "pictures/tex.hpp"

namespace halin::detail {
namespace {

struct Tile {
  Point low, high;
  std::string_view style;
  std::string name;
};

// All that is drawn, in a box from (0, 0) to `size`.
struct Tiling {
  Point size;
  std::vector<Tile> tiles = {};
  std::vector<std::array<Point, 3>> highlights = {};
};

Point middle(Point a, Point b) { return {(a.x + b.x) / 2, (a.y + b.y) / 2}; }
Point centre_of(const Tile& tile) { return middle(tile.low, tile.high); }

std::array<Point, 3> through_contact(const Tile& a, const Tile& b) {
  const Point low{std::max(a.low.x, b.low.x), std::max(a.low.y, b.low.y)};
  const Point high{std::min(a.high.x, b.high.x), std::min(a.high.y, b.high.y)};
  return {centre_of(a), middle(low, high), centre_of(b)};
}

// Stretching an axis changes no contact, so the box is always a square.
Tiling tiling_of(const Picture& picture, const Layers& layers, double side) {
  const std::vector<Rectangle> all = rectangles(picture.reduction);
  const auto width = static_cast<double>(std::ranges::max(all, {}, &Rectangle::right).right);
  const auto height = static_cast<double>(std::ranges::max(all, {}, &Rectangle::top).top);
  const auto scaled = [=](std::int64_t x, std::int64_t y) {
    return Point{side * static_cast<double>(x) / width, side * static_cast<double>(y) / height};
  };
  Tiling tiling{{side, side}};
  for (Vertex v = 0; v < all.size(); ++v) {
    tiling.tiles.push_back({scaled(all[v].left, all[v].bottom), scaled(all[v].right, all[v].top),
                            "inner", picture.names[v]});
  }
  for (std::size_t e = 0; e < picture.roles.size(); ++e) {
    Tile &u = tiling.tiles[picture.drawing.edges[e].edge.u],
         &v = tiling.tiles[picture.drawing.edges[e].edge.v];
    if (picture.roles[e] == EdgeRole::leaf_cycle) u.style = v.style = "leaf";
    if (layers.hamiltonian_cycle && picture.is_highlighted[e])
      tiling.highlights.push_back(through_contact(u, v));
  }
  return tiling;
}

std::string_view fill_of(std::string_view style, const Layers& layers) {
  if (layers.mono) return style == "leaf" ? "E8E8E8" : "A0A0A0";
  return style == "leaf" ? "F6D3B8" : "B3D5E8";
}

// The largest font size at which the name fits.
double font_for(const Tile& tile) {
  const auto letters = static_cast<double>(letter_count(tile.name));
  return std::min((tile.high.y - tile.low.y) / 1.2,
                  (tile.high.x - tile.low.x) / (0.6 * letters + 0.3));
}

double line_width(const Tiling& tiling) {
  return tiling.size.x / 60 / std::sqrt(static_cast<double>(tiling.tiles.size()) + 40);
}

}  // namespace

void write_tiles_in_svg(Output& out, const Picture& picture, const Layers& layers) {
  const Tiling tiling = tiling_of(picture, layers, 720);
  const Palette palette = palette_of(layers);
  const auto x = [](Point point) { return rounded(point.x, 7); };
  const auto y = [&](Point point) { return rounded(tiling.size.y - point.y, 7); };
  out << R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="-10 -10 740 740" width="740" height="740" font-family="Helvetica, Arial, sans-serif" text-anchor="middle">
<rect x="-10" y="-10" width="740" height="740" fill="#fff"/>
)"
      << filled(R"(<g id="vertices" stroke="#{}" stroke-width="{}">)", palette.ink,
                rounded(line_width(tiling), 3))
      << '\n';
  for (const Tile& tile : tiling.tiles) {
    out << filled(
               R"(<rect class="{}" x="{}" y="{}" width="{}" height="{}" fill="#{}"><title>{}</title></rect>)",
               tile.style, x(tile.low), y(tile.high), rounded(tile.high.x - tile.low.x, 7),
               rounded(tile.high.y - tile.low.y, 7), fill_of(tile.style, layers),
               xml_text(tile.name))
        << '\n';
  }
  out << "</g>\n";
  for (const auto& [from, via, to] : tiling.highlights) {
    out << filled(
               R"(<path class="hamiltonian-cycle" d="M{} {}L{} {}L{} {}" fill="none" stroke="#{}" stroke-width="{}" stroke-linecap="round"/>)",
               x(from), y(from), x(via), y(via), x(to), y(to), palette.hamiltonian_cycle,
               rounded(5 * line_width(tiling), 3))
        << '\n';
  }
  for (const Tile& tile : tiling.tiles) {
    const double font = std::min(26.0, font_for(tile));
    if (!layers.names || font < 7) continue;
    const Point baseline{centre_of(tile).x, centre_of(tile).y - 0.35 * font};
    out << filled(R"(<text x="{}" y="{}" font-size="{}" fill="#{}">{}</text>)", x(baseline),
                  y(baseline), rounded(font, 3), palette.ink, xml_text(tile.name))
        << '\n';
  }
  out << "</svg>\n";
}

void write_tiles_in_tikz(Output& out, const Picture& picture, const Layers& layers) {
  const Tiling tiling = tiling_of(picture, layers, 312);  // 11 cm, in points.
  const auto at = [](Point point) { return filled("({},{})", fixed(point.x), fixed(point.y)); };
  out << tex_opening << "\\begin{tikzpicture}[x=1pt, y=1pt]\n";
  for (const std::string_view style : {"leaf", "inner"}) {
    out << filled("  \\definecolor{halin-{}}{HTML}{{}}\n", style, fill_of(style, layers))
        << filled("  \\tikzset{halin {}/.style={fill=halin-{}, line width={}pt}}\n", style, style,
                  fixed(line_width(tiling)));
  }
  out << filled(
             "  \\tikzset{halin hamiltonian-cycle/.style={draw={}, line width={}pt, line "
             "cap=round}}\n",
             layers.mono ? "black!20" : "yellow", fixed(5 * line_width(tiling)))
      << "  \\tikzset{halin name/.style={font=\\scriptsize}}\n";
  for (const Tile& tile : tiling.tiles)
    out << filled("  \\draw[halin {}] {} rectangle {};\n", tile.style, at(tile.low), at(tile.high));
  for (const auto& [from, via, to] : tiling.highlights)
    out << filled("  \\draw[halin hamiltonian-cycle] {} -- {} -- {};\n", at(from), at(via), at(to));
  for (const Tile& tile : tiling.tiles) {
    if (layers.names && font_for(tile) >= 7)
      out << filled("  \\node[halin name] at {} {{}};\n", at(centre_of(tile)), tex_text(tile.name));
  }
  out << "\\end{tikzpicture}\\halinend\n";
}

}  // namespace halin::detail
