// The paper's software architecture: one reducer that asks a hook before each step and hands the
// kernel to a finalizer. Hooks are template arguments, so those that do nothing cost nothing.
#pragma once

#include <concepts>

#include <halin/detail/reducer.hpp>
#include <halin/detail/work_graph.hpp>
#include <halin/graph.hpp>
#include <halin/reduction.hpp>

namespace halin {

/// Is asked before each D3a step. True takes the step at once; false vetoes it.
template <class Hook>
concept TriangleHook = std::predicate<Hook&, const TriangleStep&>;

/// Is asked before each D3b step. True takes the step at once; false vetoes it.
template <class Hook>
concept PathHook = std::predicate<Hook&, const PathStep&>;

/// Turns the kernel into the result of the reduction.
template <class Hook>
concept Finalizer = std::invocable<Hook&, Kernel>;

/// A hook that takes every step.
inline constexpr auto allow = [](const auto& /*step*/) { return true; };

/// A hook that takes no step.
inline constexpr auto veto = [](const auto& /*step*/) { return false; };

/// The three callbacks of a reduction.
template <TriangleHook OnTriangle, PathHook OnPath, Finalizer OnKernel>
struct Hooks {
  OnTriangle triangle;
  OnPath path;
  OnKernel finalizer;
};

template <class OnTriangle, class OnPath, class OnKernel>
Hooks(OnTriangle, OnPath, OnKernel) -> Hooks<OnTriangle, OnPath, OnKernel>;

/// Applies the rules until every step that applies has been vetoed, and returns what the finalizer
/// makes of the rest. A vetoed step may or may not be offered again. O(n + m), with O(n) calls.
template <class OnTriangle, class OnPath, class OnKernel>
auto reduce(const Graph& graph, Hooks<OnTriangle, OnPath, OnKernel> hooks) {
  return hooks.finalizer(detail::Reducer(detail::WorkGraph(graph), hooks).run());
}

}  // namespace halin
