#include "graph_output.hpp"

#include <halin/detail/planarity.hpp>
#include <halin/detail/text.hpp>

#include "system/error.hpp"
#include "system/output_file.hpp"

namespace halin::cli {

// METIS's extension is also what people call any file of a graph.
const Format* format_of_output(const std::string& path) {
  return extension_of(path) == "graph" ? nullptr : format_with_extension(extension_of(path));
}

const Format* chosen_format(const std::string& to, const std::string& output) {
  const Format* const format = to.empty() ? format_of_output(output) : format_named(to);
  if (format != nullptr && format->write == nullptr)
    fail("halin does not write {}; choose a format with --to", format->name);
  if (to.empty() && is_among(extension_of(output), "svg png pdf html tex"))
    fail("{}: for a picture, there is halin draw; or choose a format with --to", output);
  return format;
}

// graph6 takes n * n / 12 bytes.
const Format& default_format(std::size_t vertex_count) {
  return *format_named(vertex_count <= 62 ? "graph6" : "sparse6");
}

void require_holds_many(const Format& format) {
  if (!format.holds_many)
    fail("{} holds one graph; for several, say --to graph6, sparse6, planar_code, dot or json",
         format.name);
}

void write_graphs(const StreamOptions& stream, const Format* chosen, const std::string& output,
                  NamedGraph (*change)(const NamedGraph&)) {
  const Work convert = [=](const Record& record, std::uint64_t number, Output& out) {
    const auto [graph, names] =
        change != nullptr ? change(record.take_graph()) : record.take_graph();
    const Format& format = chosen != nullptr ? *chosen : default_format(graph.vertex_count());
    if (number > 1) require_holds_many(format);
    if (number > 1 && format.name == "matrix") out << '\n';
    try {
      format.write(out, {.graph = graph,
                         .names = names,
                         .note = record.place.notes(),
                         .embed = planar_embedding});
    } catch (const std::domain_error& error) {
      record.place.fail_on(error);
    }
    return Outcome{graph.vertex_count(), {}};
  };
  with_output(output, [&](Output& out) {
    if (chosen != nullptr) out << chosen->header;
    for_each_graph(stream, out, convert);
  });
}

}  // namespace halin::cli
