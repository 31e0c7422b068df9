#include "graph_output.hpp"

#include <halin/detail/planarity.hpp>
#include <halin/detail/text.hpp>

#include "system/error.hpp"
#include "system/output_file.hpp"

namespace halin::cli {

// METIS's extension is also what people call any file of a graph.
const detail::Format* format_of_output(const std::string& path) {
  return detail::extension_of(path) == "graph"
             ? nullptr
             : detail::format_with_extension(detail::extension_of(path));
}

const detail::Format* chosen_format(const std::string& to, const std::string& output) {
  const detail::Format* const format =
      to.empty() ? format_of_output(output) : detail::format_named(to);
  if (format != nullptr && format->write == nullptr)
    fail("halin does not write {}; choose a format with --to", format->name);
  if (to.empty() && detail::is_among(detail::extension_of(output), "svg png pdf html tex"))
    fail("{}: for a picture, use halin draw; otherwise choose a format with --to", output);
  return format;
}

// graph6 takes n * n / 12 bytes.
const detail::Format& default_format(std::size_t vertex_count) {
  return *detail::format_named(vertex_count <= 62 ? "graph6" : "sparse6");
}

void require_holds_many(const detail::Format& format) {
  if (!format.holds_many)
    fail("{} holds one graph; for several, use --to graph6, sparse6, planar_code, dot or json",
         format.name);
}

void write_graphs(const StreamOptions& stream, const detail::Format* chosen,
                  const std::string& output, NamedGraph (*change)(const NamedGraph&)) {
  const Work convert = [=](const detail::Record& record, std::uint64_t number,
                           detail::Output& out) {
    const auto [graph, names] =
        change != nullptr ? change(record.take_graph()) : record.take_graph();
    const detail::Format& format =
        chosen != nullptr ? *chosen : default_format(graph.vertex_count());
    if (number > 1) require_holds_many(format);
    if (number > 1 && format.name == "matrix") out << '\n';
    try {
      format.write(out, {.graph = graph,
                         .names = names,
                         .note = record.place.notes(),
                         .embed = detail::planar_embedding});
    } catch (const std::domain_error& error) {
      record.place.fail_on(error);
    }
    return Outcome{graph.vertex_count(), {}};
  };
  with_output(output, [&](detail::Output& out) {
    if (chosen != nullptr) out << chosen->header;
    for_each_graph(stream, out, convert);
  });
}

}  // namespace halin::cli
