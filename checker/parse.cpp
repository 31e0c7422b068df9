// Step 1, parse: the grammar of a certificate. Memory grows with what has been read, never with
// what is declared. Keys come in any order, so the range of the vertices is tested afterwards.
#include "json.hpp"
#include "steps.hpp"

namespace halin::checker {

Certificate parse(Json& json, const Options& options) {
  Certificate result;
  Graph& graph = result.graph;
  const auto vertex = [&] {
    const std::uint64_t value = json.integer();
    result.vertices_used = std::max(result.vertices_used, value + 1);
    return static_cast<Vertex>(value);
  };
  const auto vertices = [&](auto& list) { json.array([&] { list.push_back(vertex()); }); };

  const auto edge = [&] {
    const std::size_t edges = graph.edge_count();
    expect(edges < options.max_edges, "more than ", options.max_edges, " edges");
    vertices(graph.tail);
    expect(graph.tail.size() == 2 * edges + 2, "an edge is two vertices");
  };
  const auto graph_value = [&](std::string_view key) {
    if (key == "edges") json.array(edge);
    if (key == "labels") json.array([&] { graph.labels.push_back(json.string()); });
    if (key == "labels") result.has_labels = true;
    if (key == "vertices") graph.vertex_count = vertex_count(json.integer(), options);
  };

  const auto step = [&] {
    json.consume('[');
    const std::string rule = json.string();
    expect(rule == "D3a" || rule == "D3b", "unknown rule \"", rule, '"');
    Step& added = result.trace.emplace_back(Step{rule == "D3a", {}});
    for (Vertex& v : std::span(added.items).first(added.is_triangle ? 6 : 4)) {
      json.consume(',');
      v = vertex();
    }
    json.consume(']');
  };

  const auto verdict_value = [&](std::string_view key) {
    for (const auto& [name, answer] : verdict_keys) {
      if (key == name) result.claimed.*answer = json.boolean();
    }
  };
  const auto rotation = [&] {
    vertices(result.embedding->items);
    result.embedding->end_list();
  };
  const auto witness_value = [&](std::string_view key) {
    if (key == "leaf-cycle") vertices(result.leaf_cycle.emplace());
    if (key == "hamiltonian-cycle") vertices(result.hamiltonian_cycle.emplace());
    if (key == "embedding") result.embedding.emplace();
    if (key == "embedding") json.array(rotation);
  };

  const auto value = [&](std::string_view key) {
    if (key == "format") expect(json.string() == "halin-certificate", "unknown format");
    if (key == "version") expect(json.integer() == 1, "this checker reads only version 1");
    if (key == "graph") json.object({"vertices", "edges"}, {"labels"}, graph_value);
    if (key == "trace") json.array(step);
    if (key == "verdict")
      json.object({"halin", "d3-reducible", "wheel", "dual-3-tree"}, {}, verdict_value);
    if (key == "witnesses")
      json.object({}, {"leaf-cycle", "hamiltonian-cycle", "embedding"}, witness_value);
    if (key == "meta") json.skip_object();
  };
  expect(json.next() == '{', "expected a certificate, as plain JSON from `halin certify`");
  json.object({"format", "version", "graph", "trace", "verdict"}, {"witnesses", "meta"}, value);
  return result;
}

}  // namespace halin::checker
