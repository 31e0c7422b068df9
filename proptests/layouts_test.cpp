// Whatever the layout, a file gives its graph or a refusal. It gives another graph only if the very
// same bytes are a plain file of that one.
#include "layouts/layouts.hpp"

#include <halin/detail/listing.hpp>
#include <halin/formats.hpp>

#include "properties.hpp"

namespace halin::proptests {
namespace {

using layouts::Labelled;

struct Reading {
  std::vector<NamedGraph> graphs;
  std::string error;
  std::vector<halin::detail::Suggestion> suggestions;
};

Reading read_file(const layouts::File& file, ReadOptions options = {}) {
  Reading reading;
  std::istringstream in(file.text);
  options.name = file.name;
  try {
    read_graphs(
        in, [&](NamedGraph graph) { reading.graphs.push_back(std::move(graph)); }, options);
  } catch (const ReadError& error) {
    reading.error = error.what();
    reading.suggestions = halin::detail::diagnostic_of(error).suggestions;
  }
  return reading;
}

Labelled labelled(const Graph& graph, const auto& name_of) {
  Labelled result;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) result.vertices.insert(name_of(v));
  for (const auto [u, v] : graph.edges()) result.join(name_of(u), name_of(v));
  return result;
}

bool is_true_to(const NamedGraph& read, const layouts::Layout& layout) {
  const Labelled by_name = labelled(read.graph, [&](Vertex v) { return read.names[v]; });
  if (by_name == layout.graph ||
      std::ranges::count(layouts::plain_readings(layout.grid), by_name) > 0)
    return true;
  if (layout.has_names || read.graph.vertex_count() != layout.names.size()) return false;
  // Numbers from 0 and from 1 may differ by one isolated vertex's name.
  Labelled moved = by_name;
  moved.vertices = layout.graph.vertices;
  return moved == layout.graph;
}

// Each suggestion must give one graph.
bool advice_holds(const layouts::File& file,
                  const std::vector<halin::detail::Suggestion>& suggestions) {
  return std::ranges::all_of(suggestions, [&](const halin::detail::Suggestion& it) {
    const Reading reading = read_file(file, {.format = it.value, .columns = it.columns});
    return reading.graphs.size() == 1 && reading.error.empty();
  });
}

RC_GTEST_PROP(Layouts, GiveTheGraphOrARefusal, ()) {
  const TestGraph graph = *rc::gen::scale(0.3, graphs());
  RC_PRE(graph.edges.size() > 3U);
  // Shrinking the many choices of a layout takes long, and a seed is as good.
  std::minstd_rand random(static_cast<std::uint32_t>(below(1U << 30U)));
  const layouts::Choose choose = [&random](std::size_t bound) { return random() % bound; };
  for (int round = 0; round < 25; ++round) {
    layouts::Layout layout = layouts::any_layout(graph, choose);
    const layouts::File file = layouts::any_file(layout, choose);
    Reading reading = read_file(file);
    if (std::ranges::count(reading.suggestions, halin::detail::Suggestion::Action::simplify,
                           &detail::Suggestion::action) > 0)
      reading = read_file(file, {.simplify = true});
    const auto& [found, error, suggestions] = reading;
    const bool is_right =
        error.empty() ? found.size() == 1 && is_true_to(found[0], layout)
                      : found.empty() && !layout.is_marked && advice_holds(file, suggestions);
    if (!is_right)
      RC_FAIL(file.name + ":\n" + file.text + (error.empty() ? "is read as another graph" : error));
  }
}

}  // namespace
}  // namespace halin::proptests
