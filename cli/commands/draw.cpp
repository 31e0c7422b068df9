#include <filesystem>
#include <map>
#include <sstream>

#include <halin/certify.hpp>
#include <halin/detail/text.hpp>

#include "commands/command.hpp"
#include "graph_output.hpp"
#include "system/input_file.hpp"

namespace halin::cli {
namespace {

const std::map<std::string, PictureFormat> picture_formats{{"svg", PictureFormat::svg},
                                                           {"html", PictureFormat::html},
                                                           {"json", PictureFormat::json},
                                                           {"tikz", PictureFormat::tikz}};

const std::map<std::string, Layout> layouts{
    {"auto", Layout::automatic}, {"lombardi", Layout::lombardi},
    {"radial", Layout::radial},  {"planar", Layout::planar},
    {"force", Layout::force},    {"rectangles", Layout::rectangles}};

class DrawCommand : public Command {
 public:
  Help help() const override {
    return {"draw", "Draw a graph, or write an interactive page about it",
            "halin draw graph.g6 -o report.html"};
  }

  void define(Flags& flags) override {
    flags.choice("--layout", layout_,
                 {"auto", "lombardi", "radial", "planar", "force", "rectangles"}, "The layout");
    flags.choice("--to", to_, {"svg", "html", "json", "tikz"}, "The format");
    flags.toggle("--highlight", highlight_, "Show a Hamiltonian cycle");
    flags.toggle("--packing", packing_, "Show the circle packing behind a Lombardi drawing");
    flags.toggle("--mono", mono_, "Use only black, white and grey");
    flags.toggle("--no-names", no_names_, "Leave out the names of the vertices");
    flags.one_file(stream_);
  }

  int run(const std::string& output) override {
    const std::string format = drawing_format(output);
    if (packing_ && !detail::is_among(layout_, "auto lombardi"))
      fail("--packing needs --layout lombardi");
    const std::string file = stream_.files.empty() ? "-" : stream_.files[0];
    detail::Input input = open_input(file, stream_.read);
    const NamedGraph named = detail::read_one_graph(input);
    const detail::Place place{input.source().get()};
    const PictureOptions choices{
        .format = picture_formats.at(format),
        .layout = layouts.at(layout_),
        .highlight = highlight_,
        .packing = packing_,
        .mono = mono_,
        .shows_names = !no_names_,
        .file = file == "-" ? "" : std::filesystem::path(file).filename().string(),
        .note = [&place](const std::string& remark) { place.tell(remark); }};
    const std::string remark = format == "json" ? detail::remark_on_json_numbers(named.names) : "";
    if (!remark.empty()) place.tell(remark);
    std::ostringstream picture;
    try {
      write_picture(picture, named.graph, named.names, choices);
    } catch (const std::domain_error& error) {
      place.fail_on(error);
    }
    if (!picture) throw std::bad_alloc();
    with_output(output, [&](detail::Output& out) { out << picture.view(); });
    return 0;
  }

 private:
  std::string drawing_format(const std::string& output) const {
    if (!to_.empty()) return to_;
    const std::string extension = detail::extension_of(output);
    if (detail::is_among(extension, "png pdf eps jpg jpeg")) {
      fail(
          "halin draws to svg, html, json or tikz; to get {}, convert the SVG with rsvg-convert or "
          "Inkscape",
          extension);
    }
    if (extension != "json" && extension != "xml" && format_of_output(output) != nullptr) {
      fail("halin draws to svg, html, json or tikz; to write the graph as {}, use halin convert",
           extension);
    }
    if (detail::is_among(extension, "tex tikz")) return "tikz";
    if (detail::is_among(extension, "html htm")) return "html";
    return extension == "json" ? "json" : "svg";
  }

  StreamOptions stream_;
  std::string layout_ = "auto", to_;
  bool highlight_ = false, packing_ = false, mono_ = false, no_names_ = false;
};

}  // namespace

std::unique_ptr<Command> draw_command() { return std::make_unique<DrawCommand>(); }

}  // namespace halin::cli
