// The reducer with its hooks, and what its trace shows about a D3-reducible graph.
#include <nanobind/stl/array.h>
#include <nanobind/stl/function.h>

#include <halin/detail/verdicts.hpp>
#include <halin/halin.hpp>

#include "bindings.hpp"

namespace halin::python {
namespace {

// `offer` gets the six vertices of a D3a step, or the four of a D3b step. Returns the vertices of
// the kernel.
Vertices reduce_with(const Graph& graph, const std::function<bool(Vertices)>& offer) {
  const auto on_triangle = [&offer](const TriangleStep& it) {
    return offer({it.p, it.q, it.r, it.a, it.b, it.c});
  };
  const auto on_path = [&offer](const PathStep& it) { return offer({it.p, it.q, it.r, it.s}); };
  return reduce(graph,
                Hooks{on_triangle, on_path, [](Kernel it) { return std::move(it.vertices); }});
}

std::string reason_for(const Graph& graph, const Words& names) {
  return detail::reason(graph, Names(names), reduce(graph));
}

auto tree_decomposition_of(const Graph& graph) {
  const auto [bags, tree, width] = tree_decomposition(reduce(graph));
  return std::tuple(width, lists_of(bags), pairs_of(tree));
}

auto dual_of(const Graph& graph) {
  const Reduction reduction = reduce(graph);
  const Dual found = dual(reduction);
  std::vector<std::pair<std::array<std::size_t, 2>, std::array<Vertex, 3>>> gluings;
  gluings.reserve(found.gluings.size());
  for (const auto& [wheels, triangle] : found.gluings) gluings.emplace_back(wheels, triangle);
  return std::tuple(lists_of(faces(reduction)), pairs_of(found.graph.edges()),
                    lists_of(found.wheels), gluings);
}

Lists separators_of(const Graph& graph) {
  Lists all;
  for (const auto& [edge, vertices] : separators(reduce(graph)))
    all.push_back({edge.u, edge.v, vertices[0], vertices[1]});
  return all;
}

Sides rectangles_of(const Graph& graph) {
  Sides all;
  for (const auto& [left, bottom, right, top] : rectangles(reduce(graph)))
    all.emplace_back(left, bottom, right, top);
  return all;
}

}  // namespace

void bind_structure(nb::module_& module) {
  module.def("reduce", reduce_with)
      .def("reason", reason_for, WithoutGil())
      .def("tree_decomposition", tree_decomposition_of, WithoutGil())
      .def(
          "faces", [](const Graph& graph) { return lists_of(faces(reduce(graph))); }, WithoutGil())
      .def("dual", dual_of, WithoutGil())
      .def("separators", separators_of, WithoutGil())
      .def("rectangles", rectangles_of, WithoutGil());
}

}  // namespace halin::python
