#include <halin/detail/verdicts.hpp>

namespace halin::detail {

using std::string_view_literals::operator""sv;

void write_verdict(Output& out, const Verdict& verdict) {
  out << (verdict.halin ? "halin=yes"sv : "halin=no"sv)
      << (verdict.d3_reducible ? " d3-reducible=yes"sv : " d3-reducible=no"sv)
      << (verdict.wheel ? " wheel=yes"sv : " wheel=no"sv)
      << (verdict.dual_3_tree ? " dual-3-tree=yes"sv : " dual-3-tree=no"sv);
}

void write_verdict_json(Output& out, const Verdict& verdict) {
  out << '{';
  out.join(classes, ",", [&](NamedClass it) {
    out << '"' << it.name << (verdict[it.value] ? "\":true" : "\":false");
  });
  out << '}';
}

void write_reason(Output& out, const Summary& summary, const Names& names,
                  std::string (*escape)(std::string_view)) {
  if (summary.verdict.d3_reducible) {
    out << "D3-reducible, but no face is a leaf cycle";
  } else if (summary.vertices < 4) {
    out << "has fewer than 4 vertices";
  } else if (const std::optional<LowDegree> low = summary.low) {
    out << "vertex ";
    names.are_numbers() ? out << names.number(low->vertex) : out << escape(names[low->vertex]);
    out << " has degree " << low->degree;
  } else {
    out << "reduces to an irreducible graph on " << summary.kernel_vertices << " vertices";
  }
}

std::string reason(const Graph& graph, const Names& names, const Reduction& reduction) {
  Output out;
  write_reason(out, summarize(graph, reduction), names,
               [](std::string_view name) { return std::string(name); });
  return std::string(out.text());
}

}  // namespace halin::detail
