// The six steps in order. There is one path to success: the end of the try block in `judge`.
#include "json.hpp"
#include "names.hpp"
#include "steps.hpp"

namespace halin::checker {
namespace {

void require_simple_graph(Certificate& certificate) {
  Graph& graph = certificate.graph;
  const Vertex n = graph.vertex_count;
  require(certificate.vertices_used <= n, "no vertex has number ", certificate.vertices_used - 1);
  require(!certificate.has_labels || graph.labels.size() == n, "it needs ", n, " labels");
  Names names;
  for (Vertex v = 0; v < graph.labels.size(); ++v) {
    require(names.number(graph.labels[v]) == v, "the label ", graph.show(v), " is repeated");
  }
  graph.list_darts();
  std::vector<Vertex> reached_from(n, none);
  for (const Dart dart : graph.darts.items) {  // A loop is two darts from v to v: a repeat.
    const Vertex v = graph.tail[dart], w = graph.head(dart);
    require(reached_from[w] != v, graph.show(v, w), v == w ? " is a loop" : " is repeated");
    reached_from[w] = v;
  }
}

// A leaf cycle has m - n + 1 edges. In a 3-connected graph every face of that length is one, so a
// failure of the test is a rejection, and never a "no".
bool has_leaf_cycle(const Graph& graph, const Lists& faces) {
  for (std::size_t i = 0; i < faces.size(); ++i) {
    if (faces[i].size() != graph.edge_count() - graph.vertex_count + 1) continue;
    require_leaf_cycle(graph, faces[i]);
    return true;
  }
  return false;
}

Verdict prove(const Graph& graph, const std::vector<Step>& trace) {
  const History history = within([&] { return replay(graph, trace); }, "replay");
  if (!history.k4) return {};
  const auto [embedding, cycle] = reverse(graph, *history.k4, history.steps);
  require_hamiltonian_cycle(graph, cycle);
  return {.halin = has_leaf_cycle(graph, require_planar_embedding(graph, embedding)),
          .d3_reducible = true,
          .wheel = std::ranges::none_of(trace, &Step::is_triangle),
          .dual_3_tree = std::ranges::all_of(trace, &Step::is_triangle)};
}

}  // namespace

Result judge(Certificate certificate, std::size_t number, const Bind& bind) {
  const Graph& graph = certificate.graph;
  std::string line = "VERIFIED";
  const auto test = [&](const std::string& name, const auto& witness, auto definition) {
    if (!witness) return;
    within([&] { definition(graph, *witness); }, name);
    line += ' ' + name;
  };
  try {
    within([&] { require_simple_graph(certificate); }, "parse");
    const Verdict proved = prove(graph, certificate.trace);
    for (const auto& [name, answer] : verdict_keys) {
      line += ' ' + std::string(name) + (proved.*answer ? "=yes" : "=no");
    }
    test("leaf-cycle", certificate.leaf_cycle, require_leaf_cycle);
    test("hamiltonian-cycle", certificate.hamiltonian_cycle, require_hamiltonian_cycle);
    test("embedding", certificate.embedding, require_planar_embedding);
    // This also refuses a leaf cycle beside "halin": false, since a valid one makes `proved` true.
    for (const auto& [name, answer] : verdict_keys) {
      require(certificate.claimed.*answer == proved.*answer, "compare: the claim about ", name,
              " is not what the trace proves");
    }
    if (bind) within([&] { bind(graph); }, "bind");
    return {proved, line + (bind ? " graph=bound" : " graph=embedded")};
  } catch (const Rejection& rejection) {
    return {std::nullopt, message("REJECTED certificate ", number, ": ", rejection.what())};
  }
}

bool check(std::istream& certificates, const Options& options,
           const std::function<void(const Result&)>& report) {
  expect(options.max_vertices <= 1'000'000'000 && options.max_edges <= Options{}.max_edges,
         "the limit is higher than this checker can count");
  Json json(certificates);
  std::size_t number = 0, line = 0;
  std::optional<Graph> from_file;
  const auto next_graph = [&] { from_file = read_graph(*options.graphs, line, options); };
  const Bind bind = [&](const Graph& certified) {
    require(from_file.has_value(), "the file has no graph left for it");
    require_same_graph(certified, std::move(from_file.value()));
  };
  const bool is_bound = options.graphs != nullptr;
  bool all_verified = true;
  while (true) {
    if (is_bound) within<Unreadable>(next_graph, options.graphs_name, ':', line);
    ++number;
    if (number > 1 && json.next() == Json::end) break;  // No certificate at all is an error.
    const Result result = judge(next_certificate(json, options), number, is_bound ? bind : nullptr);
    all_verified = all_verified && result.proved;
    report(result);
  }
  if (from_file) report({{}, message("REJECTED graph ", number, ": bind: it has no certificate")});
  return all_verified && !from_file;
}

}  // namespace halin::checker
