// Verdicts in words: the names of the classes, and the reason for a no.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include <halin/detail/names.hpp>
#include <halin/detail/summary.hpp>

namespace halin::detail {

struct NamedClass {
  std::string_view name;
  GraphClass value;
};

/// In the order of GraphClass.
constexpr std::array<NamedClass, 4> classes{{{"halin", GraphClass::halin},
                                             {"d3-reducible", GraphClass::d3_reducible},
                                             {"wheel", GraphClass::wheel},
                                             {"dual-3-tree", GraphClass::dual_3_tree}}};

constexpr std::string_view name_of(GraphClass graph_class) {
  return classes[static_cast<std::size_t>(graph_class)].name;
}

/// `halin=yes d3-reducible=yes ...`, and `{"halin":true,...}`.
void write_verdict(Output& out, const Verdict& verdict);
void write_verdict_json(Output& out, const Verdict& verdict);

/// Why a graph is not Halin. `escape` makes a name that is text fit for the output.
void write_reason(Output& out, const Summary& summary, const Names& names,
                  std::string (*escape)(std::string_view));
std::string reason(const Graph& graph, const Names& names, const Reduction& reduction);

}  // namespace halin::detail
