#include <halin/detail/text.hpp>

#include "commands/commands.hpp"
#include "drawing/picture.hpp"
#include "system/input_file.hpp"

namespace halin::cli {
namespace {

std::string drawing_format(const Options& options) {
  if (!options.to.empty()) return options.to;
  const std::string extension = extension_of(options.output);
  if (is_among(extension, "png pdf eps jpg jpeg")) {
    fail("halin draws to svg, html or json; rsvg-convert or Inkscape makes {} of an SVG",
         extension);
  }
  if (is_among(extension, "html htm")) return "html";
  return extension == "json" ? "json" : "svg";
}

}  // namespace

int draw_command(const Options& options) {
  const std::string format = drawing_format(options);
  const std::string layout =
      options.packing && options.layout == "auto" ? "lombardi" : options.layout;
  if (options.packing && layout != "lombardi") fail("--packing is for --layout lombardi");
  const std::string file = options.stream.files.empty() ? "-" : options.stream.files[0];
  Input input = open_input(file, options.stream.read);
  const NamedGraph named = read_one_graph(input);
  const Reduction reduction = reduce(named.graph);
  const Place place{input.source().get()};
  const Picture picture = make_picture(named, reduction, layout, place);
  if (options.highlight && !picture.verdict.d3_reducible) {
    place.note("the graph is not D3-reducible, so halin has no Hamiltonian cycle to highlight");
  }
  const Layers layers{options.highlight, options.packing};
  with_output(options.output, [&](Output& out) {
    if (format == "svg") write_svg(out, picture, layers);
    if (format == "json") write_drawing_json(out, picture, layers);
    if (format == "html") write_report(out, picture, layers, file);
  });
  return 0;
}

}  // namespace halin::cli
