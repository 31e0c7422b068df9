// The ways in to the judges: from a file's witness in its own names, and from core's types.
#include <numeric>

#include <halin/detail/diagnostic.hpp>
#include <halin/detail/explanation.hpp>
#include <halin/detail/judging.hpp>

#include "checker/json.hpp"
#include "judges/judges.hpp"
#include "judges/numbering.hpp"

namespace halin {
namespace {

using detail::Witness;
using detail::WitnessKind;

checker::Graph for_checker(const Graph& graph, const Names& names) {
  detail::require_names_of(graph, names);
  checker::Graph copy;
  copy.vertex_count = static_cast<Vertex>(graph.vertex_count());
  if (!detail::are_plain(names)) {
    for (Vertex v = 0; v < copy.vertex_count; ++v) copy.labels.push_back(names[v]);
  }
  copy.tail.reserve(2 * graph.edge_count());
  for (const auto [u, v] : graph.edges()) copy.tail.insert(copy.tail.end(), {u, v});
  copy.list_darts();
  return copy;
}

std::string prove(WitnessKind kind, const checker::Graph& graph, const Witness& witness,
                  const detail::Note& note) {
  switch (kind) {
    case WitnessKind::decomposition: return judge_decomposition(graph, witness);
    case WitnessKind::hamiltonian_cycle: return judge_hamiltonian_cycle(graph, witness);
    case WitnessKind::embedding: return judge_embedding(graph, witness);
    case WitnessKind::tree_decomposition: return judge_tree_decomposition(graph, witness);
    case WitnessKind::kuratowski: return judge_kuratowski(graph, witness, note);
    case WitnessKind::explanation: return judge_explanation(graph, witness);
    case WitnessKind::rectangles: return judge_rectangles(graph, witness);
    case WitnessKind::planarity:
      return witness.stated_answer.value() ? judge_embedding(graph, witness)
                                           : judge_kuratowski(graph, witness, note);
  }
  throw std::invalid_argument("there is no such kind of witness");
}

Judgement judgement_of(const auto& proof) {
  try {
    return {true, proof()};
  } catch (const checker::Rejection& rejection) {
    return {false, rejection.what()};
  }
}

void require_in_range(const Witness& witness, std::size_t vertex_count) {
  const auto require_vertices = [vertex_count](std::span<const Vertex> vertices) {
    for (const Vertex v : vertices) checker::require(v < vertex_count, "no vertex has number ", v);
  };
  checker::require(witness.vertex_count.value_or(vertex_count) == vertex_count, "it is for ",
                   witness.vertex_count.value_or(0), " vertices, and the graph has ", vertex_count);
  if (witness.cycle) require_vertices(*witness.cycle);
  if (witness.edges) {
    for (const auto [u, v] : *witness.edges) require_vertices(std::array{u, v});
  }
  for (std::size_t i = 0; witness.bags && i < witness.bags->size(); ++i) {
    require_vertices((*witness.bags)[i]);
  }
}

Witness as_witness(const VertexLists& rotations) {
  std::vector<Edge> arcs;
  for (Vertex u = 0; u < rotations.size(); ++u) {
    for (const Vertex v : rotations[u]) arcs.push_back({u, v});
  }
  return {.edges = std::move(arcs), .vertex_count = rotations.size()};
}

// The witness has the graph's vertices, if it is sound.
Judgement judge_numbered(WitnessKind kind, const Graph& graph, const Names& names,
                         const Witness& witness) {
  const checker::Graph copy = for_checker(graph, names);
  return judgement_of([&] {
    require_in_range(witness, graph.vertex_count());
    return prove(kind, copy, witness, [](const char*, const std::string&) {});
  });
}

// The checker's reader takes nothing from its stream ahead of time, so this can look there.
bool accept_absence(checker::Json& json, std::istream& in, const std::string& name) {
  if (json.next() != 'n' && json.next() != 'N') return false;
  std::string word;
  while (std::isalpha(in.rdbuf()->sgetc()) != 0) word += static_cast<char>(in.rdbuf()->sbumpc());
  checker::expect(word == "null" || word == "None" || word == "no", name, ':', json.line,
                  ": expected a certificate, or null");
  return true;
}

detail::CertificateJudgement numbered(const checker::Outcome& outcome, std::size_t number) {
  return {result_of(outcome, number), outcome.reason};
}

}  // namespace

Judgement verify_leaf_cycle(const Graph& graph, const std::vector<Vertex>& cycle,
                            const Names& names) {
  return judge_numbered(WitnessKind::decomposition, graph, names, {.cycle = cycle});
}

Judgement verify_decomposition(const Graph& graph, const Decomposition& decomposition,
                               const Names& names) {
  return judge_numbered(WitnessKind::decomposition, graph, names,
                        {.cycle = decomposition.leaf_cycle, .edges = decomposition.tree});
}

Judgement verify_hamiltonian_cycle(const Graph& graph, const std::vector<Vertex>& cycle,
                                   const Names& names) {
  return judge_numbered(WitnessKind::hamiltonian_cycle, graph, names, {.cycle = cycle});
}

Judgement verify_embedding(const Graph& graph, const VertexLists& rotations, const Names& names) {
  return judge_numbered(WitnessKind::embedding, graph, names, as_witness(rotations));
}

Judgement verify_tree_decomposition(const Graph& graph, const TreeDecomposition& decomposition,
                                    const Names& names) {
  const auto& [bags, tree, width] = decomposition;
  return judge_numbered(WitnessKind::tree_decomposition, graph, names,
                        {.bags = bags, .bag_tree = tree, .width = width});
}

Judgement verify_kuratowski(const Graph& graph, const std::vector<Edge>& edges,
                            const Names& names) {
  return judge_numbered(WitnessKind::kuratowski, graph, names, {.edges = edges});
}

Judgement verify_rectangles(const Graph& graph, const std::vector<Rectangle>& rectangles,
                            const Names& names) {
  std::vector<Vertex> owners(rectangles.size());
  std::iota(owners.begin(), owners.end(), 0);
  return judge_numbered(WitnessKind::rectangles, graph, names,
                        {.cycle = owners, .rectangles = rectangles});
}

Judgement verify_explanation(const Graph& graph, const Explanation& explanation,
                             const Names& names) {
  Witness witness{.cycle = explanation.vertices, .edges = explanation.edges};
  if (explanation.kind == Explanation::Kind::no_leaf_face)
    witness = as_witness(explanation.embedding);
  witness.kind = detail::explanation_kinds.at(static_cast<std::size_t>(explanation.kind));
  return judge_numbered(WitnessKind::explanation, graph, names, witness);
}

checker::Result verify_certificate(const Graph& graph, std::istream& certificate,
                                   const Names& names) {
  return detail::judge_certificate(certificate, &graph, names).result;
}

Judgement detail::judge(WitnessKind kind, const NamedGraph& named, const Witness& witness,
                        const Note& note) {
  return judgement_of([&] {
    checker::require(witness.flaw.empty(), witness.flaw);
    return prove(kind, for_checker(named.graph, named.names),
                 in_graph_vertices(witness, named.names, note), note);
  });
}

Witness detail::renamed(const Witness& witness, const Names& graph_names, const Note& note) try {
  return witness.flaw.empty() ? in_graph_vertices(witness, graph_names, note) : witness;
} catch (const checker::Rejection& rejection) {
  return {.flaw = rejection.what()};
}

detail::CertificateJudgement detail::judge_certificate(std::istream& certificate,
                                                       const Graph* graph, const Names& names) {
  checker::Options options{.certificates_name = "certificate"};
  checker::Graph copy;
  checker::Bind bind;
  if (graph != nullptr) {
    // Memory follows the declared size, and only the graph's own can be right.
    options.max_vertices = std::max(graph->vertex_count(), options.max_vertices);
    copy = for_checker(*graph, names);
    bind = [&copy](const checker::Graph& certified) {
      require_same_graph(certified, std::move(copy));
    };
  }
  checker::Json json(certificate);
  checker::Certificate parsed = next_certificate(json, options);
  checker::expect(json.next() == checker::Json::end, "certificate:", json.line, ':', json.column,
                  ": more text follows the certificate; if there are several, check each in turn");
  return numbered(checker::judge(std::move(parsed), bind), 1);
}

void detail::judge_certificates(
    std::istream& certificates, const std::string& name, std::size_t max_vertices,
    const std::function<const NamedGraph*()>& next_graph,
    const std::function<void(const CertificateJudgement&)>& report) try {
  checker::Json json(certificates);
  std::size_t number = 0;
  do {
    if (accept_absence(json, certificates, name)) {
      report(numbered({{}, "the graph has no certificate"}, ++number));
      continue;
    }
    checker::Certificate parsed =
        next_certificate(json, {.certificates_name = name, .max_vertices = max_vertices});
    const NamedGraph* const named = next_graph();
    const auto bind = [named](const checker::Graph& certified) {
      checker::require(named != nullptr, "the file has no graph left for it");
      checker::require_same_graph(certified, for_checker(named->graph, named->names));
    };
    report(numbered(checker::judge(std::move(parsed), bind), ++number));
  } while (json.next() != checker::Json::end);
} catch (const checker::PastLimit& error) {
  throw Diagnosed<checker::Unreadable>({"", error.what(), {{Suggestion::Action::raise_limit}}});
}

}  // namespace halin
