// Styles are attributes, not CSS, since that is what survives a trip through a vector editor or
// TeX. Dots and strokes shrink with the room around them. The colours are Okabe and Ito's, which
// stay distinct to colour-blind readers.
#include <algorithm>
#include <array>
#include <cmath>
#include <complex>

#include <halin/detail/text.hpp>

#include "drawing/picture.hpp"
#include "verdicts.hpp"

namespace halin::detail {
namespace {

using Pixel = std::complex<double>;

constexpr double scale = 360;  // Pixels to a unit.
constexpr double margin = 28;
constexpr double largest_radius = 15;
constexpr double least_font = 7;

struct Stroke {
  std::string_view name, colour;
  double weight;
  bool is_dashed;
};

// In the order of EdgeRole.
constexpr std::array<Stroke, 5> strokes{{{"plain", "#333a45", 1, false},
                                         {"tree", "#0072b2", 1.25, false},
                                         {"leaf-cycle", "#d55e00", 1, true},
                                         {"kernel", "#333a45", 1.25, false},
                                         {"reduced", "#a8afb9", 0.8, true}}};

Pixel to_pixel(Point point) { return {scale * point.x, -scale * point.y}; }

std::string text(Pixel z) { return fmt::format("{:.8g} {:.8g}", z.real(), z.imag()); }

// An inscribed angle gives all that SVG asks about an arc: it is obtuse if the arc is the short
// one.
std::string arc_path(Pixel from, Pixel through, Pixel to) {
  const double angle = std::arg((to - through) / (from - through));
  if (std::abs(std::sin(angle)) < 1e-4) return fmt::format("M{}L{}", text(from), text(to));
  const double radius = std::abs(to - from) / (2 * std::abs(std::sin(angle)));
  return fmt::format("M{0}A{1:.8g} {1:.8g} 0 {2:d} {3:d} {4}", text(from), radius,
                     std::cos(angle) > 0, angle < 0, text(to));
}

class SvgWriter {
 public:
  SvgWriter(Output& out, const Picture& picture) : out_(out), picture_(picture) {}

  void write(const Layers& layers) {
    const bool has_caption = !picture_.verdict.d3_reducible;
    const std::string why =
        picture_.verdict.halin ? "" : reason(picture_.named, picture_.reduction);
    const auto [top, bottom] = vertical_extent(layers.packing);
    const double width = 2 * (scale + margin);
    const double height = bottom - top + (has_caption ? 36 : 0);
    out_ << fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="{0} {1:.0f} {2} {3:.0f}" width="{2}" height="{3:.0f}" font-family="Helvetica, Arial, sans-serif" text-anchor="middle">)",
        -width / 2, top, width, height);
    write_verdict(out_ << "\n<desc>", picture_.verdict);
    out_ << (why.empty() ? "" : "; ") << xml_text(why) << "</desc>\n";
    out_ << fmt::format(R"(<rect x="{}" y="{:.0f}" width="{}" height="{:.0f}" fill="#fff"/>)",
                        -width / 2, top, width, height)
         << '\n';
    if (layers.packing) write_packing();
    if (layers.hamiltonian_cycle) write_hamiltonian_cycle();
    write_edges();
    out_ << "<g id=\"vertices\">\n";
    for (Vertex v = 0; v < picture_.room.size(); ++v) write_vertex(v);
    out_ << "</g>\n";
    if (has_caption) {
      out_
          << fmt::format(
                 R"(<text id="caption" y="{:.0f}" font-size="18" fill="#b3261e">Not D3-reducible: {}</text>)",
                 bottom + 16, xml_text(why))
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
    const bool is_round = has_packing || picture_.layout == "lombardi" || picture_.room.empty();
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
    out_ << fmt::format(R"(<path d="{}" stroke-width="{:.3g}" data-ends="{} {}")",
                        arc_path(to_pixel(at[edge.u]), to_pixel(through), to_pixel(at[edge.v])),
                        width, edge.u, edge.v);
  }

  void write_packing() {
    out_ << R"(<g id="packing" fill="#56b4e9" fill-opacity="0.16" stroke="#9cc3dc">)" << '\n';
    for (const auto& [centre, size] : picture_.drawing.packing) {
      out_ << fmt::format(R"(<circle cx="{:.8g}" cy="{:.8g}" r="{:.8g}" stroke-width="{:.3g}"{}/>)",
                          to_pixel(centre).real(), to_pixel(centre).imag(), scale * size,
                          std::min(1.0, scale * size / 20), size == 1 ? R"( fill="none")" : "")
           << '\n';
    }
    out_ << "</g>\n";
  }

  void write_hamiltonian_cycle() {
    out_ << R"(<g id="hamiltonian-cycle" fill="none" stroke="#f0e442" stroke-linecap="round">)"
         << '\n';
    for (std::size_t e = 0; e < picture_.roles.size(); ++e) {
      if (!picture_.is_on_hamiltonian_cycle[e]) continue;
      open_path(e, 5 * thickness(picture_.drawing.edges[e].edge));
      out_ << "/>\n";
    }
    out_ << "</g>\n";
  }

  void write_edges() {
    out_ << R"(<g id="edges" fill="none">)" << '\n';
    for (std::size_t e = 0; e < picture_.roles.size(); ++e) {
      const Stroke& stroke = strokes[static_cast<std::size_t>(picture_.roles[e])];
      const double width = stroke.weight * thickness(picture_.drawing.edges[e].edge);
      open_path(e, width);
      out_ << " class=\"" << stroke.name << "\" stroke=\"" << stroke.colour << '"';
      if (stroke.is_dashed)
        out_ << fmt::format(R"( stroke-dasharray="{:.3g} {:.3g}")", 3 * width, 1.5 * width);
      out_ << "/>\n";
    }
    out_ << "</g>\n";
  }

  // A vertex is a capsule around its name, or a dot if the name does not fit.
  void write_vertex(Vertex v) {
    const std::string name = picture_.named.names[v];
    const auto letters =
        static_cast<double>(std::ranges::count_if(name, [](char c) { return (c & 0xC0) != 0x80; }));
    const Pixel at = to_pixel(picture_.drawing.vertices[v]);
    const double reach =
        std::min(0.45 * scale * picture_.room[v], scale + margin - 2 - std::abs(at.real()));
    const double half_width_per_font = 0.3 * letters + 0.25;
    const double font = std::min(1.05 * radius(v), reach / half_width_per_font);
    const bool has_name = font >= least_font;
    const bool is_blamed = picture_.is_blamed[v];
    const double half_height = has_name ? font / 1.05 : std::min(5.0, 0.75 * radius(v));
    const double half_width =
        has_name ? std::max(half_height, font * half_width_per_font) : half_height;
    const std::string_view ink = is_blamed ? "#b3261e" : "#1d232b";
    out_ << "<g" << (is_blamed ? R"( class="blamed")" : "") << "><title>" << xml_text(name)
         << "</title>";
    out_ << fmt::format(
        R"(<rect x="{:.8g}" y="{:.8g}" width="{:.4g}" height="{:.4g}" rx="{:.4g}" fill="{}" stroke="{}" stroke-width="{:.3g}"/>)",
        at.real() - half_width, at.imag() - half_height, 2 * half_width, 2 * half_height,
        half_height, has_name && !is_blamed ? "#fff" : ink, ink, half_height / 10);
    if (has_name) {
      out_ << fmt::format(R"(<text x="{:.8g}" y="{:.8g}" font-size="{:.3g}" fill="{}">{}</text>)",
                          at.real(), at.imag() + 0.35 * font, font, is_blamed ? "#fff" : ink,
                          xml_text(name));
    }
    out_ << "</g>\n";
  }

  Output& out_;
  const Picture& picture_;
};

}  // namespace

void write_svg(Output& out, const Picture& picture, const Layers& layers) {
  SvgWriter(out, picture).write(layers);
}

}  // namespace halin::detail
