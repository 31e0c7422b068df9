// The paper's recognisers, each a pair of hooks on the one reducer, and `classify`, which reads
// the same answers off a plain trace. The tests hold the two against each other.
#include <algorithm>
#include <vector>

#include <halin/hooks.hpp>
#include <halin/recognize.hpp>

#include "reduction/centre_choices.hpp"

namespace halin {
namespace {

constexpr auto is_k4 = [](const Kernel& kernel) { return kernel.is_k4(); };

}  // namespace

bool is_d3_reducible(const Graph& graph) { return reduce(graph, Hooks{allow, allow, is_k4}); }

bool is_wheel(const Graph& graph) { return reduce(graph, Hooks{veto, allow, is_k4}); }

bool is_dual_3_tree(const Graph& graph) { return reduce(graph, Hooks{allow, veto, is_k4}); }

// Each step shows some vertices to be on the leaf cycle, and needs one vertex that is not.
bool is_halin(const Graph& graph) {
  std::vector<bool> outer(graph.vertex_count());
  const auto triangle = [&outer](const TriangleStep& step) {
    if (outer[step.p] && outer[step.q] && outer[step.r]) return false;
    if (outer[step.p]) outer[step.a] = true;
    if (outer[step.q]) outer[step.b] = true;
    if (outer[step.r]) outer[step.c] = true;
    outer[step.p] = true;
    return true;
  };
  // If this step reaches K4 the paper marks the fourth vertex too, which makes the apex the centre.
  // The verdict is yes either way; CentreChoices has that case, where it matters.
  const auto path = [&outer](const PathStep& step) {
    if (outer[step.s]) return false;
    outer[step.p] = outer[step.r] = true;
    return true;
  };
  const auto has_centre = [&outer](const Kernel& kernel) {
    return kernel.is_k4() &&
           !std::ranges::all_of(kernel.vertices, [&](Vertex v) -> bool { return outer[v]; });
  };
  return reduce(graph, Hooks{triangle, path, has_centre});
}

Verdict classify(const Reduction& reduction) {
  if (!reduction.kernel().is_k4()) return {};
  detail::CentreChoices choices(reduction.vertex_count(), detail::k4_of(reduction));
  reverse(reduction, choices);
  return detail::verdict_at_k4(reduction.vertex_count(), reduction.trace().size(),
                               choices.any_survives());
}

}  // namespace halin
