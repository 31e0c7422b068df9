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
    require(names.add(graph.labels[v]) == v, "the label ", graph.show(v), " is repeated");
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

// Steps 2 to 4. What the certificate has need not be grown again, and is tested just once.
Verdict prove(const Certificate& certificate) {
  const Graph& graph = certificate.graph;
  const auto& leaf_cycle = certificate.witnesses.leaf_cycle;
  const auto& tour = certificate.witnesses.hamiltonian_cycle;
  const auto& rotations = certificate.witnesses.embedding;
  const History history = within([&] { return replay(graph, certificate.trace); }, "replay");
  Lists faces;
  if (leaf_cycle) within([&] { require_leaf_cycle(graph, *leaf_cycle); }, "leaf-cycle");
  if (tour) within([&] { require_hamiltonian_cycle(graph, *tour); }, "hamiltonian-cycle");
  if (rotations)
    faces = within([&] { return require_planar_embedding(graph, *rotations); }, "embedding");
  if (!history.k4) return {};
  if (!rotations) {
    const auto [embedding, cycle] = reverse(graph, *history.k4, history.steps);
    require_hamiltonian_cycle(graph, cycle);
    faces = require_planar_embedding(graph, embedding);
  }
  return {.halin = leaf_cycle || has_leaf_cycle(graph, faces),
          .d3_reducible = true,
          .wheel = std::ranges::none_of(certificate.trace, &Step::is_triangle),
          .dual_3_tree = std::ranges::all_of(certificate.trace, &Step::is_triangle)};
}

std::string success(const Verdict& proved, const Witnesses& witnesses, bool is_bound) {
  std::string line;
  for (const auto& [name, answer] : verdict_keys)
    line.append(name).append(proved.*answer ? "=yes " : "=no ");
  if (witnesses.leaf_cycle) line += "leaf-cycle ";
  if (witnesses.hamiltonian_cycle) line += "hamiltonian-cycle ";
  if (witnesses.embedding) line += "embedding ";
  return line + (is_bound ? "graph=bound" : "graph=embedded");
}

}  // namespace

Outcome judge(Certificate certificate, const Bind& bind) {
  try {
    within([&] { require_simple_graph(certificate); }, "parse");
    const Verdict proved = prove(certificate);
    for (const auto& [name, answer] : verdict_keys) {
      require(certificate.claimed.*answer == proved.*answer, "compare: the claim about ", name,
              " is not what the trace proves");
    }
    if (bind) within([&] { bind(certificate.graph); }, "bind");
    return {proved, success(proved, certificate.witnesses, bind != nullptr)};
  } catch (const Rejection& rejection) {
    return {std::nullopt, rejection.what()};
  }
}

Result result_of(const Outcome& outcome, std::size_t certificate_number) {
  if (outcome.proved) return {outcome.proved, "VERIFIED " + outcome.reason};
  return {{}, message("REJECTED certificate ", certificate_number, ": ", outcome.reason)};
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
    const Outcome outcome = judge(next_certificate(json, options), is_bound ? bind : nullptr);
    all_verified = all_verified && outcome.proved;
    report(result_of(outcome, number));
  }
  if (from_file) report({{}, message("REJECTED graph ", number, ": bind: it has no certificate")});
  return all_verified && !from_file;
}

}  // namespace halin::checker
