// Whatever the layout, a file gives its graph or a refusal. It gives another graph only if the very
// same bytes are a plain file of that one.
#include "layouts/layouts.hpp"

#include <regex>

#include <halin/formats.hpp>

#include "properties.hpp"

namespace halin::proptests {
namespace {

using layouts::Labelled;

struct Reading {
  std::vector<NamedGraph> graphs;
  std::string error;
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

// Each piece of advice must give one graph, of the size that it states.
bool advice_holds(const layouts::File& file, const std::string& message) {
  static const std::regex advice(
      R"((?:--from (\S+) )?(?:--columns (\S+) )?for [a-zA-Z ]+ \((\d+) \w+, (\d+) )");
  std::size_t pieces = 0;
  for (std::sregex_iterator it(message.begin(), message.end(), advice), end; it != end;
       ++it, ++pieces) {
    const Reading reading = read_file(file, {.format = (*it)[1], .columns = (*it)[2]});
    if (reading.graphs.size() != 1 || !reading.error.empty()) return false;
    const Graph& graph = reading.graphs[0].graph;
    if (std::to_string(graph.vertex_count()) != (*it)[3] ||
        std::to_string(graph.edge_count()) != (*it)[4])
      return false;
  }
  if (message.find("say --from rows if") != std::string::npos)
    return read_file(file, {.format = "rows"}).error.empty();
  return pieces > 0 || message.find(" --from") == std::string::npos;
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
    if (reading.error.find("--simplify") != std::string::npos)
      reading = read_file(file, {.simplify = true});
    const auto& [found, error] = reading;
    const bool is_right = error.empty()
                              ? found.size() == 1 && is_true_to(found[0], layout)
                              : found.empty() && !layout.is_marked && advice_holds(file, error);
    if (!is_right)
      RC_FAIL(file.name + ":\n" + file.text + (error.empty() ? "is read as another graph" : error));
  }
}

}  // namespace
}  // namespace halin::proptests
