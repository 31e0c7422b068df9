#include <map>
#include <sstream>

#include <halin/certify.hpp>
#include <halin/detail/text.hpp>

#include "commands/commands.hpp"
#include "system/input_file.hpp"

namespace halin::cli {
namespace {

const std::map<std::string, PictureFormat> picture_formats{
    {"svg", PictureFormat::svg}, {"html", PictureFormat::html}, {"json", PictureFormat::json}};

const std::map<std::string, Layout> layouts{{"auto", Layout::automatic},
                                            {"lombardi", Layout::lombardi},
                                            {"radial", Layout::radial},
                                            {"planar", Layout::planar},
                                            {"force", Layout::force}};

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
  if (options.packing && !is_among(options.layout, "auto lombardi"))
    fail("--packing is for --layout lombardi");
  const std::string file = options.stream.files.empty() ? "-" : options.stream.files[0];
  Input input = open_input(file, options.stream.read);
  const NamedGraph named = read_one_graph(input);
  const Place place{input.source().get()};
  const PictureOptions choices{.format = picture_formats.at(format),
                               .layout = layouts.at(options.layout),
                               .highlight = options.highlight,
                               .packing = options.packing,
                               .file = file == "-" ? "" : file,
                               .note = [&place](const std::string& remark) { place.tell(remark); }};
  std::ostringstream picture;
  try {
    write_picture(picture, named.graph, named.names, choices);
  } catch (const std::domain_error& error) {
    place.fail("{}", error.what());
  }
  if (!picture) throw std::bad_alloc();
  with_output(options.output, [&](Output& out) { out << picture.view(); });
  return 0;
}

}  // namespace halin::cli
