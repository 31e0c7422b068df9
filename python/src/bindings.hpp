// What the parts of halin._native share. Vertices are numbers here; the Python layer has the
// user's.
#pragma once

#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <halin/certify.hpp>

namespace halin::python {

namespace nb = nanobind;

/// Arguments are converted before the GIL is let go, and results after it is back.
using WithoutGil = nb::call_guard<nb::gil_scoped_release>;

using Vertices = std::vector<Vertex>;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;
using Lists = std::vector<Vertices>;
using Sides = std::vector<std::tuple<std::int64_t, std::int64_t, std::int64_t, std::int64_t>>;
using Answers = std::tuple<bool, bool, bool, bool>;

/// A name for each vertex, or none at all.
using Words = std::vector<std::string>;

/// For the Verdict of core, and that of the checker.
Answers answers_of(const auto& verdict) {
  return {verdict.halin, verdict.d3_reducible, verdict.wheel, verdict.dual_3_tree};
}

inline Pairs pairs_of(std::span<const Edge> edges) {
  Pairs pairs;
  pairs.reserve(edges.size());
  for (const auto [u, v] : edges) pairs.emplace_back(u, v);
  return pairs;
}

inline std::vector<Edge> edges_of(const Pairs& pairs) {
  std::vector<Edge> edges;
  edges.reserve(pairs.size());
  for (const auto& [u, v] : pairs) edges.push_back({u, v});
  return edges;
}

inline Lists lists_of(const VertexLists& packed) {
  Lists lists(packed.size());
  for (std::size_t i = 0; i < lists.size(); ++i)
    lists[i].assign(packed[i].begin(), packed[i].end());
  return lists;
}

inline VertexLists packed(const Lists& lists) {
  VertexLists all;
  for (const Vertices& list : lists) all.push_back(list);
  return all;
}

/// A row is a vertex and its neighbours. `is_symmetric` promises each edge in the rows of both
/// ends.
Graph from_rows(const nb::list& vertices, const nb::iterable& rows, bool is_symmetric);

void bind_graphs(nb::module_& module);
void bind_pairs(nb::module_& module);
void bind_structure(nb::module_& module);
void bind_solving(nb::module_& module);
void bind_evidence(nb::module_& module);
void bind_audit(nb::module_& module);
void bind_generators(nb::module_& module);

}  // namespace halin::python
