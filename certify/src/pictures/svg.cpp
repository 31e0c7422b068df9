// Styles are attributes, not CSS, since that is what survives a trip through a vector editor or
// TeX. Dots and strokes shrink with the room around them.
#include <algorithm>
#include <array>
#include <cmath>
#include <complex>

#include <halin/detail/text.hpp>
#include <halin/detail/verdicts.hpp>

#include "pictures/filled.hpp"
#include "pictures/picture.hpp"

namespace halin::detail {
namespace {

using Pixel = std::complex<double>;

constexpr double scale = 360;  // Pixels to a unit.
constexpr double margin = 28;
constexpr double largest_radius = 15;
constexpr double least_font = 7;

Pixel to_pixel(Point point) { return {scale * point.x, -scale * point.y}; }

std::string text(Pixel z) { return filled("{} {}", rounded(z.real(), 8), rounded(z.imag(), 8)); }

// An inscribed angle gives all that SVG asks about an arc: it is obtuse if the arc is the short
// one.
std::string arc_path(Pixel from, Pixel through, Pixel to) {
  const double angle = std::arg((to - through) / (from - through));
  if (std::abs(std::sin(angle)) < 1e-4) return filled("M{}L{}", text(from), text(to));
  const double radius = std::abs(to - from) / (2 * std::abs(std::sin(angle)));
  return filled("M{}A{} {} 0 {} {} {}", text(from), rounded(radius, 8), rounded(radius, 8),
                int{std::cos(angle) > 0}, int{angle < 0}, text(to));
}

class SvgWriter {
 public:
  SvgWriter(Output& out, const Picture& picture, const Layers& layers)
      : out_(out), picture_(picture), layers_(layers), palette_(palette_of(layers)) {}

  void write() {
    const bool has_caption = !picture_.verdict.halin;
    const std::string why = picture_.verdict.halin
                                ? ""
                                : caption_of(picture_.graph, picture_.explanation, picture_.names);
    const auto [top, bottom] = vertical_extent(layers_.packing);
    const double width = 2 * (scale + margin);
    const double height = bottom - top + (has_caption ? 36 : 0);
    out_ << filled(
        R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="{} {} {} {}" width="{}" height="{}" font-family="Helvetica, Arial, sans-serif" text-anchor="middle">)",
        -width / 2, std::lrint(top), width, std::lrint(height), width, std::lrint(height));
    write_verdict(out_ << "\n<desc>", picture_.verdict);
    out_ << (why.empty() ? "" : "; ") << xml_text(why) << "</desc>\n";
    out_ << filled(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="#fff"/>)", -width / 2,
                   std::lrint(top), width, std::lrint(height))
         << '\n';
    if (layers_.packing) write_packing();
    if (layers_.hamiltonian_cycle) write_hamiltonian_cycle();
    write_edges();
    out_ << "<g id=\"vertices\">\n";
    for (Vertex v = 0; v < picture_.room.size(); ++v) write_vertex(v);
    out_ << "</g>\n";
    if (has_caption) {
      out_ << filled(R"(<text id="caption" y="{}" font-size="18" fill="#{}">{}</text>)",
                     std::lrint(bottom + 16), palette_.blame, xml_text(why))
           << '\n';
    }
    out_ << "</svg>\n";
  }

 private:
  double radius(Vertex v) const {
    const double in_a_crowd = 130 / std::sqrt(static_cast<double>(picture_.room.size()));
    return std::min(
        {largest_radius, std::max(in_a_crowd, least_font), 0.3 * scale * picture_.room[v]});
  }

  double thickness(Edge edge) const {
    const std::vector<Point>& at = picture_.drawing.vertices;
    const double length = std::abs(to_pixel(at[edge.u]) - to_pixel(at[edge.v]));
    return std::clamp(0.22 * std::sqrt(radius(edge.u) * radius(edge.v)), std::min(1.0, length / 12),
                      2.4);
  }

  // Arcs may bulge as far as the unit circle; straight edges stay between their vertices.
  std::pair<double, double> vertical_extent(bool has_packing) const {
    const bool is_round =
        has_packing || picture_.layout == Layout::lombardi || picture_.room.empty();
    double top = is_round ? -scale : scale;
    double bottom = -top;
    for (const Point point : picture_.drawing.vertices) {
      top = std::min(top, to_pixel(point).imag());
      bottom = std::max(bottom, to_pixel(point).imag());
    }
    return {top - margin, bottom + margin};
  }

  void open_path(std::size_t e, double width) {
    const auto& [edge, through] = picture_.drawing.edges[e];
    const std::vector<Point>& at = picture_.drawing.vertices;
    out_ << filled(R"(<path d="{}" stroke-width="{}" data-ends="{} {}")",
                   arc_path(to_pixel(at[edge.u]), to_pixel(through), to_pixel(at[edge.v])),
                   rounded(width, 3), edge.u, edge.v);
  }

  void write_packing() {
    out_ << filled(R"(<g id="packing" fill="#{}" fill-opacity="0.16" stroke="#{}">)", palette_.disc,
                   palette_.circle)
         << '\n';
    for (const auto& [centre, size] : picture_.drawing.packing) {
      out_ << filled(R"(<circle cx="{}" cy="{}" r="{}" stroke-width="{}"{}/>)",
                     rounded(to_pixel(centre).real(), 8), rounded(to_pixel(centre).imag(), 8),
                     rounded(scale * size, 8), rounded(std::min(1.0, scale * size / 20), 3),
                     size == 1 ? R"( fill="none")" : "")
           << '\n';
    }
    out_ << "</g>\n";
  }

  void write_hamiltonian_cycle() {
    out_ << filled(R"(<g id="hamiltonian-cycle" fill="none" stroke="#{}" stroke-linecap="round">)",
                   palette_.hamiltonian_cycle)
         << '\n';
    for (std::size_t e = 0; e < picture_.roles.size(); ++e) {
      if (!picture_.is_highlighted[e]) continue;
      open_path(e, 5 * thickness(picture_.drawing.edges[e].edge));
      out_ << "/>\n";
    }
    out_ << "</g>\n";
  }

  void write_edges() {
    out_ << R"(<g id="edges" fill="none">)" << '\n';
    for (std::size_t e = 0; e < picture_.roles.size(); ++e) {
      const Stroke stroke = stroke_of(picture_.roles[e], layers_);
      const double width = stroke.weight * thickness(picture_.drawing.edges[e].edge);
      open_path(e, width);
      out_ << " class=\"" << stroke.name << "\" stroke=\"#" << stroke.colour << '"';
      if (stroke.is_dashed)
        out_ << filled(R"( stroke-dasharray="{} {}")", rounded(3 * width, 3),
                       rounded(1.5 * width, 3));
      out_ << "/>\n";
    }
    out_ << "</g>\n";
  }

  // A vertex is a capsule around its name, or a dot if the name does not fit.
  void write_vertex(Vertex v) {
    const std::string name = picture_.names[v];
    const auto letters = static_cast<double>(letter_count(name));
    const Pixel at = to_pixel(picture_.drawing.vertices[v]);
    const double reach =
        std::min(0.45 * scale * picture_.room[v], scale + margin - 2 - std::abs(at.real()));
    const double half_width_per_font = 0.3 * letters + 0.25;
    const double font = std::min(1.05 * radius(v), reach / half_width_per_font);
    const bool has_name = layers_.names && font >= least_font;
    const bool is_blamed = picture_.is_blamed[v];
    const double half_height =
        has_name ? font / 1.05 : std::min(5.0, 0.75 * radius(v)) * (is_blamed ? 1.6 : 1);
    const double half_width =
        has_name ? std::max(half_height, font * half_width_per_font) : half_height;
    const std::string ink = filled("#{}", is_blamed ? palette_.blame : palette_.ink);
    out_ << "<g" << (is_blamed ? R"( class="blamed")" : "") << "><title>" << xml_text(name)
         << "</title>";
    out_ << filled(
        R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}" fill="{}" stroke="{}" stroke-width="{}"/>)",
        rounded(at.real() - half_width, 8), rounded(at.imag() - half_height, 8),
        rounded(2 * half_width, 4), rounded(2 * half_height, 4), rounded(half_height, 4),
        has_name && !is_blamed ? "#fff" : ink, ink, rounded(half_height / 10, 3));
    if (has_name) {
      out_ << filled(R"(<text x="{}" y="{}" font-size="{}" fill="{}">{}</text>)",
                     rounded(at.real(), 8), rounded(at.imag() + 0.35 * font, 8), rounded(font, 3),
                     is_blamed ? "#fff" : ink, xml_text(name));
    }
    out_ << "</g>\n";
  }

  Output& out_;
  const Picture& picture_;
  Layers layers_;
  Palette palette_;
};

}  // namespace

void write_svg(Output& out, const Picture& picture, const Layers& layers) {
  SvgWriter(out, picture, layers).write();
}

}  // namespace halin::detail
