// RapidCheck generators of Halin graphs, of their relatives, and of graphs that only look like
// them. They use nothing else of halin, so they can test any recogniser.
//
// A graph is built from a list of choices, each of which adds a vertex or two. RapidCheck shrinks
// the list, so a shrunk graph is still of its kind. At size s there are up to s / 4 choices.
// Labels and edges come in random order.
#pragma once

#include <cstdint>
#include <utility>

#include <rapidcheck.h>

#include <halin/proptests/detail/general_builders.hpp>
#include <halin/proptests/test_graph.hpp>

namespace halin::proptests {
namespace detail {

// Up to `per_hundred` choices at size 100. A seed of 0, to which it shrinks, shuffles nothing.
template <class Build>
rc::Gen<TestGraph> built_by(Build build, int per_hundred = 25) {
  const auto number =
      rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::uint32_t>(0, 1U << 24U));
  return rc::gen::apply(
      [build](std::uint32_t variant, const Choices& choices, std::uint32_t seed) {
        return shuffled(build(variant, choices), seed);
      },
      number, rc::gen::scale(per_hundred / 100.0, rc::gen::container<Choices>(number)), number);
}

}  // namespace detail

/// Halin graphs whose trees have one shape.
inline rc::Gen<TestGraph> halin_graphs(TreeShape shape) {
  return detail::built_by([shape](std::uint32_t, const detail::Choices& choices) {
    return detail::PlaneTree(shape, choices).with_leaf_cycle();
  });
}

/// Halin graphs of every shape. Any Halin graph can come out.
inline rc::Gen<TestGraph> halin_graphs() { return detail::built_by(detail::halin_graph); }

/// Wheels.
inline rc::Gen<TestGraph> wheels() { return detail::built_by(detail::any_wheel); }

/// D3-reducible graphs. Most of the larger ones are not Halin.
inline rc::Gen<TestGraph> d3_reducible_graphs() {
  return detail::built_by(detail::d3_reducible_graph);
}

/// Duals of planar 3-trees.
inline rc::Gen<TestGraph> dual_3_trees() { return detail::built_by(detail::dual_3_tree); }

/// 3-connected graphs to which the rules apply, but which end in a kernel other than K4.
inline rc::Gen<TestGraph> graphs_with_other_kernels() {
  return detail::built_by(detail::graph_with_other_kernel);
}

/// Halin graphs with an edge added, dropped or swapped, with two leaves out of order, or with a
/// tree node of degree 2. A few are Halin all the same.
inline rc::Gen<TestGraph> near_misses() { return detail::built_by(detail::near_miss); }

/// Planar graphs, from triangulations down to disconnected ones.
inline rc::Gen<TestGraph> planar_graphs() { return detail::built_by(detail::planar_graph, 15); }

/// Any simple graphs, on up to 12 vertices.
inline rc::Gen<TestGraph> arbitrary_graphs() {
  return detail::built_by(detail::arbitrary_graph, 50);
}

/// A mix of all the above, with a yes and a no for each class.
inline rc::Gen<TestGraph> graphs() {
  return rc::gen::weightedOneOf<TestGraph>({{4, halin_graphs()},
                                            {1, wheels()},
                                            {3, d3_reducible_graphs()},
                                            {2, dual_3_trees()},
                                            {2, graphs_with_other_kernels()},
                                            {5, near_misses()},
                                            {2, planar_graphs()},
                                            {1, arbitrary_graphs()}});
}

}  // namespace halin::proptests

/// Makes a TestGraph parameter of a property draw from graphs().
template <>
struct rc::Arbitrary<halin::proptests::TestGraph> {
  static Gen<halin::proptests::TestGraph> arbitrary() { return halin::proptests::graphs(); }
};
