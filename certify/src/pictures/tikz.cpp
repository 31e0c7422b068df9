// One file that pdflatex compiles by itself, and that a paper can \input. Arcs are Bézier curves,
// since TeX cannot hold the radius of one that is nearly straight.
#include <algorithm>
#include <cmath>
#include <complex>

#include <halin/detail/text.hpp>

#include "pictures/filled.hpp"
#include "pictures/picture.hpp"
#include "pictures/tex.hpp"

namespace halin::detail {
namespace {

using TikzPoint = std::complex<double>;

constexpr double points_to_a_unit = 156;  // 5.5 cm.

std::string coordinate(TikzPoint at) {
  return filled("({},{})", fixed(at.real()), fixed(at.imag()));
}

TikzPoint spot(Point point) { return {point.x, point.y}; }

// Wide arcs are halved first, so that each piece is at most a quarter of its circle.
std::string curve(TikzPoint from, TikzPoint through, TikzPoint to) {
  const double half_turn = std::arg((to - through) / (through - from));
  if (std::abs(half_turn) < 1e-3) return " -- ";
  const int pieces = 1 + static_cast<int>(std::abs(half_turn) / 0.78);
  const double turn = 2 * half_turn / pieces;
  TikzPoint chord = (to - from) * std::polar(1.0, turn / 2 - half_turn) *
                    (std::sin(turn / 2) / std::sin(half_turn));
  const TikzPoint handle = std::polar(1 / (3 * std::pow(std::cos(turn / 4), 2)), -turn / 2);
  std::string text;
  for (int piece = 1; piece <= pieces; ++piece, from += chord, chord *= std::polar(1.0, turn)) {
    text += filled(" .. controls {} and {} .. ", coordinate(from + chord * handle),
                   coordinate(from + chord - chord * std::conj(handle)));
    if (piece < pieces) text += coordinate(from + chord);
  }
  return text;
}

class TikzWriter {
 public:
  TikzWriter(Output& out, const Picture& picture, const Layers& layers)
      : out_(out), picture_(picture), layers_(layers) {}

  void write() {
    out_ << tex_opening << "\\begin{tikzpicture}[x=5.5cm, y=5.5cm]\n";
    write_styles();
    const Drawing& drawing = picture_.drawing;
    for (Vertex v = 0; v < drawing.vertices.size(); ++v)
      out_ << "  \\coordinate (v" << v << ") at " << coordinate(spot(drawing.vertices[v])) << ";\n";
    for (const auto& [centre, radius] : layers_.packing ? drawing.packing : std::vector<Circle>()) {
      out_ << filled("  \\draw[halin packing{}] {} circle[radius={}];\n",
                     radius == 1 ? ", fill=none" : "", coordinate(spot(centre)), fixed(radius));
    }
    for (std::size_t e = 0; layers_.hamiltonian_cycle && e < drawing.edges.size(); ++e) {
      if (picture_.is_highlighted[e]) write_edge(e, "hamiltonian-cycle");
    }
    for (std::size_t e = 0; e < drawing.edges.size(); ++e)
      write_edge(e, stroke_of(picture_.roles[e], layers_).name);
    for (Vertex v = 0; v < drawing.vertices.size(); ++v) write_vertex(v);
    out_ << "\\end{tikzpicture}\\halinend\n";
  }

 private:
  // The size of a vertex, in points, where few are crowded.
  double size() const {
    return std::clamp(60 / std::sqrt(static_cast<double>(picture_.room.size()) + 1), 1.0, 9.0);
  }

  void write_styles() {
    const Palette palette = palette_of(layers_);
    const auto define = [this](std::string_view name, std::string_view colour) {
      out_ << filled("  \\definecolor{halin-{}}{HTML}{{}}\n", name, upper_case(colour));
    };
    constexpr std::array roles{EdgeRole::plain, EdgeRole::tree, EdgeRole::leaf_cycle,
                               EdgeRole::obstruction, EdgeRole::aside};
    for (const EdgeRole role : roles)
      define(stroke_of(role, layers_).name, stroke_of(role, layers_).colour);
    define("ink", palette.ink);
    define("highlight", palette.hamiltonian_cycle);
    define("disc", palette.disc);
    const double width = std::sqrt(size()) / 4;
    out_ << "  \\tikzset{\n";
    for (const EdgeRole role : roles) {
      const Stroke stroke = stroke_of(role, layers_);
      const std::string dashes =
          filled(", dash pattern=on {}pt off {}pt", rounded(4 * width, 2), rounded(2 * width, 2));
      out_ << filled("    halin {}/.style={draw=halin-{}, line width={}pt{}},\n", stroke.name,
                     stroke.name, rounded(stroke.weight * width, 2),
                     stroke.is_dashed ? dashes : "");
    }
    out_ << filled(
                "    halin hamiltonian-cycle/.style={draw=halin-highlight, line width={}pt, line "
                "cap=round},\n",
                rounded(5 * width, 2))
         << "    halin packing/.style={draw=halin-disc!60, fill=halin-disc!16, very thin},\n"
         << filled(
                "    halin vertex/.style={circle, fill=halin-ink, inner sep=0pt, minimum "
                "size={}pt},\n",
                rounded(size() / 2, 2))
         << "    halin name/.style={draw=halin-ink, text=halin-ink, fill=white, rounded "
            "corners=3pt,\n"
            "      inner sep=1.5pt, minimum size=10pt, font=\\scriptsize},\n"
         << filled(
                "    halin blamed/.style={draw=halin-obstruction, fill=halin-obstruction, "
                "text=white, minimum size={}pt}}\n",
                rounded(size() + 1, 2));
  }

  static std::string upper_case(std::string_view digits) {
    std::string upper(digits);
    for (char& c : upper) c = is_digit(c) ? c : static_cast<char>(c - 'a' + 'A');
    return upper;
  }

  void write_edge(std::size_t e, std::string_view style) {
    const auto& [edge, through] = picture_.drawing.edges[e];
    const std::vector<Point>& at = picture_.drawing.vertices;
    out_ << filled("  \\draw[halin {}] (v{}){}(v{});\n", style, edge.u,
                   curve(spot(at[edge.u]), spot(through), spot(at[edge.v])), edge.v);
  }

  // A name that would cover its neighbours stays out of the picture.
  void write_vertex(Vertex v) {
    const std::string name = picture_.names[v];
    const auto letters = static_cast<double>(letter_count(name));
    const bool has_name =
        layers_.names && std::max(11.0, 3 + 3.5 * letters) <= points_to_a_unit * picture_.room[v];
    out_ << filled("  \\node[halin {}{}] at (v{}) {{}};\n", has_name ? "name" : "vertex",
                   picture_.is_blamed[v] ? ", halin blamed" : "", v,
                   has_name ? tex_text(name) : "");
  }

  Output& out_;
  const Picture& picture_;
  Layers layers_;
};

}  // namespace

void write_tikz(Output& out, const Picture& picture, const Layers& layers) {
  TikzWriter(out, picture, layers).write();
}

}  // namespace halin::detail
