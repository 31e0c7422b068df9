#include <algorithm>

#include <halin/detail/verdicts.hpp>

namespace halin::detail {

void write_verdict(Output& out, const Verdict& verdict) {
  out.join(classes, " ",
           [&](NamedClass it) { out << it.name << (verdict[it.value] ? "=yes" : "=no"); });
}

void write_verdict_json(Output& out, const Verdict& verdict) {
  out << '{';
  out.join(classes, ",", [&](NamedClass it) {
    out << '"' << it.name << (verdict[it.value] ? "\":true" : "\":false");
  });
  out << '}';
}

std::optional<LowDegree> low_degree(const Graph& graph) {
  std::vector<std::uint8_t> degree(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) {
    if (degree[u] < 3) ++degree[u];
    if (degree[v] < 3) ++degree[v];
  }
  const auto least = std::ranges::min_element(degree);
  if (least == degree.end() || *least == 3) return std::nullopt;
  return LowDegree{static_cast<Vertex>(least - degree.begin()), *least};
}

std::string reason(const Graph& graph, const Names& names, const Reduction& reduction) {
  if (reduction.kernel().is_k4()) return "D3-reducible, but no face is a leaf cycle";
  if (graph.vertex_count() < 4) return "has fewer than 4 vertices";
  if (const std::optional<LowDegree> low = low_degree(graph)) {
    return "vertex " + names[low->vertex] + " has degree " + std::to_string(low->degree);
  }
  return "reduces to an irreducible graph on " +
         std::to_string(reduction.kernel().vertices.size()) + " vertices";
}

}  // namespace halin::detail
