// Random members, all members, and the graphs that proptests builds from lists of choices.
#include <nanobind/stl/unique_ptr.h>

#include <halin/detail/member_walk.hpp>
#include <halin/proptests/detail/general_builders.hpp>

#include "bindings.hpp"

namespace halin::python {
namespace {

Pairs random_pairs(GraphClass graph_class, std::size_t vertex_count,
                   std::optional<std::size_t> max_degree, std::uint64_t seed) {
  const Graph graph = max_degree
                          ? random_bounded_member(graph_class, vertex_count, *max_degree, seed)
                          : random_member(graph_class, vertex_count, seed);
  return pairs_of(graph.edges());
}

auto walk_of(GraphClass graph_class, std::size_t vertex_count, std::size_t max_degree,
             std::optional<std::pair<std::size_t, std::size_t>> shard) {
  return detail::walk_members(
      graph_class, vertex_count, max_degree,
      shard ? std::optional(Shard{shard->first, shard->second}) : std::nullopt);
}

std::optional<Pairs> step_of(detail::MemberWalk& walk) {
  const std::optional<Graph> member = walk.step();
  return member ? std::optional(pairs_of(member->edges())) : std::nullopt;
}

namespace builders = proptests::detail;
using builders::Choices;

void bind_builder(nb::module_& module, const char* name,
                  builders::Neighbours (*build)(std::uint32_t variant, const Choices&)) {
  const auto pairs = [build](std::uint32_t variant, const Choices& choices, std::uint32_t seed) {
    proptests::TestGraph graph = builders::shuffled(build(variant, choices), seed);
    return std::pair(graph.vertex_count, std::move(graph.edges));
  };
  module.def(name, pairs, WithoutGil());
}

}  // namespace

void bind_generators(nb::module_& module) {
  nb::enum_<GraphClass>(module, "GraphClass")
      .value("halin", GraphClass::halin)
      .value("d3_reducible", GraphClass::d3_reducible)
      .value("wheel", GraphClass::wheel)
      .value("dual_3_tree", GraphClass::dual_3_tree);
  module.def("random_member", random_pairs, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(),
             WithoutGil());
  module.def("walk_members", walk_of, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(),
             WithoutGil());
  nb::class_<detail::MemberWalk>(module, "MemberWalk")
      .def("is_done", &detail::MemberWalk::is_done)
      .def("step", step_of, WithoutGil());

  bind_builder(module, "build_halin", builders::halin_graph);
  bind_builder(module, "build_wheel", builders::any_wheel);
  bind_builder(module, "build_d3_reducible", builders::d3_reducible_graph);
  bind_builder(module, "build_dual_3_tree", builders::dual_3_tree);
  bind_builder(module, "build_other_kernel", builders::graph_with_other_kernel);
  bind_builder(module, "build_near_miss", builders::near_miss);
  bind_builder(module, "build_planar", builders::thinned_triangulation);
  bind_builder(module, "build_non_planar", builders::non_planar_graph);
  bind_builder(module, "build_arbitrary", builders::graph_of_any_density);
}

}  // namespace halin::python
