// Whatever the layout, a file gives the graph that was written, or a refusal.
#include "layouts/layouts.hpp"

#include <halin/detail/diagnostic.hpp>
#include <halin/formats.hpp>

#include "properties.hpp"

namespace halin::proptests {
namespace {

using halin::detail::Suggestion;

struct Reading {
  std::vector<NamedGraph> graphs;
  std::optional<halin::detail::Diagnostic> error;
};

Reading read_file(const layouts::File& file, ReadOptions options = {}) {
  Reading reading;
  std::istringstream in(file.text);
  options.name = file.name;
  try {
    read_graphs(
        in, [&](NamedGraph graph) { reading.graphs.push_back(std::move(graph)); }, options);
  } catch (const ReadError& error) {
    reading.error = halin::detail::diagnostic_of(error);
  }
  return reading;
}

bool is_true_to(const Reading& reading, const layouts::RandomTable& layout) {
  if (reading.error || reading.graphs.size() != 1) return false;
  const auto& [graph, names] = reading.graphs[0];
  layouts::Labelled found;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) found.vertices.insert(names[v]);
  for (const auto [u, v] : graph.edges()) found.join(names[u], names[v]);
  // Numbers from 0 and from 1 may differ by one isolated vertex's name.
  if (!layout.has_names && graph.vertex_count() == layout.names.size())
    found.vertices = layout.graph.vertices;
  return found == layout.graph;
}

TEST(Layouts, GiveTheWrittenGraphOrARefusal) {
  std::size_t unambiguous = 0, refused = 0;
  EXPECT_TRUE(rc::check([&] {
    const TestGraph graph = *rc::gen::scale(0.3, graphs());
    RC_PRE(graph.edges.size() > 3U);
    // Shrinking the many choices of a layout takes long, and a seed is as good.
    std::minstd_rand random(static_cast<std::uint32_t>(below(1U << 30U)));
    const layouts::Choose choose = [&random](std::size_t bound) { return random() % bound; };
    for (int round = 0; round < 25; ++round) {
      layouts::RandomTable layout = layouts::any_layout(graph, choose);
      const layouts::File file = layouts::any_file(layout, choose);
      const Reading reading = read_file(file);
      if (reading.error ? !reading.graphs.empty() : !is_true_to(reading, layout))
        RC_FAIL(file.name + " is read as another graph:\n" + file.text);
      unambiguous += layout.fits_one_graph ? 1 : 0;
      refused += layout.fits_one_graph && reading.error ? 1U : 0U;
      if (!reading.error || !layout.fits_one_graph || reading.error->suggestions.empty()) continue;
      const auto leads_there = [&](const Suggestion& it) {
        return is_true_to(read_file(file, {.format = it.value, .columns = it.columns}), layout);
      };
      if (std::ranges::none_of(reading.error->suggestions, leads_there))
        RC_FAIL(reading.error->text() + "\ndoes not lead to the graph:\n" + file.text);
    }
  }));
  EXPECT_GT(unambiguous, 500U);
  EXPECT_LE(20 * refused, unambiguous);
}

}  // namespace
}  // namespace halin::proptests
