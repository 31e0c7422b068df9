// Step 1, parse: the grammar of a certificate. Memory grows with what has been read, never with
// what is declared. Keys come in any order, so the range of the vertices is tested afterwards.
#include "json.hpp"
#include "steps.hpp"

namespace halin::checker {
namespace {

// Each function reads what it is named for, into `result`.
struct Parser {
  Json& json;
  const Options& options;
  Certificate result = {};

  Vertex vertex() {
    const std::uint64_t value = json.integer();
    result.vertices_used = std::max(result.vertices_used, value + 1);
    return static_cast<Vertex>(value);
  }

  void vertices(std::vector<Vertex>& list) {
    json.array([&] { list.push_back(vertex()); });
  }

  void edge() {
    const std::size_t edges = result.graph.edge_count();
    expect(edges < options.max_edges, "more than ", options.max_edges, " edges");
    vertices(result.graph.tail);
    expect(result.graph.tail.size() == 2 * edges + 2, "an edge is two vertices");
  }

  void labels() {
    result.has_labels = true;
    json.array([&] { result.graph.labels.push_back(json.string()); });
  }

  void graph() {
    json.object({"vertices", "edges"}, {"labels"}, [&](std::string_view key) {
      if (key == "vertices") result.graph.vertex_count = vertex_count(json.integer(), options);
      if (key == "edges") json.array([&] { edge(); });
      if (key == "labels") labels();
    });
  }

  void step() {
    json.consume('[');
    const std::string rule = json.string();
    expect(rule == "D3a" || rule == "D3b", "unknown rule \"", rule, '"');
    Step& added = result.trace.emplace_back(Step{.is_triangle = rule == "D3a", .items = {}});
    for (std::size_t i = 0; i < added.size(); ++i) {
      json.consume(',');
      added.items[i] = vertex();
    }
    json.consume(']');
  }

  void verdict() {
    json.object({"halin", "d3-reducible", "wheel", "dual-3-tree"}, {},
                [&](std::string_view key) { result.claimed.*answer_about(key) = json.boolean(); });
  }

  void rotations(Lists& lists) {
    json.array([&] {
      vertices(lists.items);
      lists.end_list();
    });
  }

  void witnesses() {
    json.object({}, {"leaf-cycle", "hamiltonian-cycle", "embedding"}, [&](std::string_view key) {
      if (key == "leaf-cycle") vertices(result.witnesses.leaf_cycle.emplace());
      if (key == "hamiltonian-cycle") vertices(result.witnesses.hamiltonian_cycle.emplace());
      if (key == "embedding") rotations(result.witnesses.embedding.emplace());
    });
  }

  void value_of(std::string_view key) {
    if (key == "format") expect(json.string() == "halin-certificate", "unknown format");
    if (key == "version") expect(json.integer() == 1, "this checker reads only version 1");
    if (key == "graph") graph();
    if (key == "trace") json.array([&] { step(); });
    if (key == "verdict") verdict();
    if (key == "witnesses") witnesses();
    if (key == "meta") json.skip_object();
  }

  void certificate() {
    const int first = json.next();
    expect(first != 0xEF, "it starts with a byte-order mark; save it as UTF-8 without one");
    expect(first != 0xFE && first != 0xFF,
           "it has the byte-order mark of UTF-16; save it as plain UTF-8");
    expect(first == '{', "expected a certificate, as plain JSON from `halin certify`");
    json.object({"format", "version", "graph", "trace", "verdict"}, {"witnesses", "meta"},
                [&](std::string_view key) { value_of(key); });
  }
};

}  // namespace

Certificate next_certificate(Json& json, const Options& options) {
  Parser parser{json, options};
  within<Unreadable>([&] { parser.certificate(); }, options.certificates_name, ':', json.line, ':',
                     json.column);
  return std::move(parser.result);
}

}  // namespace halin::checker
