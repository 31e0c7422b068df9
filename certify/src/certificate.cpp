#include <ostream>

#include <halin/detail/certificate.hpp>
#include <halin/detail/text.hpp>
#include <halin/detail/verdicts.hpp>
#include <halin/witnesses.hpp>

namespace halin::detail {
namespace {

void write_list(Output& out, std::span<const Vertex> vertices) {
  out << '[';
  out.join(vertices, ",", [&out](Vertex v) { out << v; });
  out << ']';
}

void write_certified_graph(Output& out, const Graph& graph, const Names& names) {
  out << R"({"vertices":)" << graph.vertex_count();
  if (!are_plain(names)) {
    out << R"(,"labels":[)";
    for (Vertex v = 0; v < names.size(); ++v) {
      out << (v == 0 ? "" : ",") << json_string(names[v]);
    }
    out << ']';
  }
  out << R"(,"edges":[)";
  out.join(graph.edges(), ",", [&](Edge edge) { out << '[' << edge.u << ',' << edge.v << ']'; });
  out << "]}";
}

void write_step(Output& out, const TriangleStep& step) {
  out << R"(["D3a")";
  for (const Vertex v : {step.p, step.q, step.r, step.a, step.b, step.c}) out << ',' << v;
  out << ']';
}

void write_step(Output& out, const PathStep& step) {
  out << R"(["D3b")";
  for (const Vertex v : {step.p, step.q, step.r, step.s}) out << ',' << v;
  out << ']';
}

void write_witnesses(Output& out, const Reduction& reduction, bool is_halin) {
  out << '{';
  if (is_halin) {
    write_list(out << R"("leaf-cycle":)", decompositions(reduction).front().leaf_cycle);
    out << ',';
  }
  write_list(out << R"("hamiltonian-cycle":)", hamiltonian_cycle(reduction));
  out << R"(,"embedding":[)";
  const VertexLists rotations = embedding(reduction);
  for (std::size_t v = 0; v < rotations.size(); ++v)
    write_list(v == 0 ? out : out << ',', rotations[v]);
  out << "]}";
}

}  // namespace

Verdict write_certificate(Output& out, const Graph& graph, const Names& names,
                          Witnesses witnesses) {
  require_names_of(graph, names);
  const Reduction reduction = reduce(graph);
  const Verdict verdict = classify(reduction);
  write_certified_graph(out << R"({"format":"halin-certificate","version":1,"graph":)", graph,
                        names);
  out << R"(,"trace":[)";
  out.join(reduction.trace(), ",", [&out](const Step& step) {
    std::visit([&out](const auto& either) { write_step(out, either); }, step);
  });
  write_verdict_json(out << R"(],"verdict":)", verdict);
  if (witnesses == Witnesses::all && verdict.d3_reducible) {
    write_witnesses(out << R"(,"witnesses":)", reduction, verdict.halin);
  }
  out << "}\n";
  return verdict;
}

}  // namespace halin::detail

halin::Verdict halin::write_certificate(std::ostream& out, const Graph& graph, const Names& names,
                                        Witnesses witnesses) {
  Verdict verdict;
  detail::write_to(out, [&](detail::Output& buffer) {
    verdict = detail::write_certificate(buffer, graph, names, witnesses);
  });
  return verdict;
}
