#include <halin/generate.hpp>

#include "commands/commands.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

// graph6 takes n * n / 12 bytes: up to here that is short, and up to there it is under a gigabyte.
constexpr std::size_t largest_default_graph6 = 62;
constexpr std::size_t largest_graph6 = 100'000;

const Format& graph_format(const Options& options) {
  const Format* format = options.to.empty() ? format_with_extension(extension_of(options.output))
                                            : format_named(options.to);
  if (format == nullptr) {
    format = format_named(options.vertices <= largest_default_graph6 ? "graph6" : "sparse6");
  }
  if (format->write == nullptr)
    fail("halin does not write {}; choose a format with --to", format->name);
  if (format->name == "graph6" && options.vertices > largest_graph6) {
    fail("graph6 is written for up to {} vertices; say --to sparse6", largest_graph6);
  }
  if (!format->holds_many && (options.all || options.count > 1)) {
    fail("{} holds one graph; for several, say --to graph6, sparse6, planar_code, dot or json",
         format->name);
  }
  return *format;
}

}  // namespace

int generate_command(const Options& options) {
  const std::size_t n = options.vertices;
  if (n > options.stream.read.max_vertices) {
    fail("{} vertices are past the limit of {}; see --max-vertices", n,
         options.stream.read.max_vertices);
  }
  if (!has_member(options.graph_class, n) && !options.all) {
    fail("no {} graph has {} vertices: it takes {}at least 4", name_of(options.graph_class), n,
         n < 4 ? "" : "an even number, and ");
  }
  const Format& format = graph_format(options);
  with_output(options.output, [&](Output& out) {
    Progress progress(options.output == "-");
    const auto write = [&](const Graph& graph) {
      format.write(out, graph);
      progress.count(1, 16 * n);
    };
    out << format.header;
    if (options.all) return for_each_member(options.graph_class, n, write);
    // The stride keeps the graphs of nearby seeds apart.
    constexpr std::uint64_t stride = 0x9E37'79B9'7F4A'7C15;
    for (std::uint64_t i = 0; i < options.count; ++i) {
      write(random_member(options.graph_class, n, options.seed + i * stride));
    }
  });
  if (!has_member(options.graph_class, n))
    tell(fmt::format("note: no such graph has {} vertices", n));
  return 0;
}

}  // namespace halin::cli
