// The quick way from pairs of integers to a graph. It takes only a simple graph with each edge
// once. For anything else it returns nothing, and the Python layer looks closer.
#include <bit>
#include <cstring>

#include "bindings.hpp"

namespace halin::python {
namespace {

using Integers = std::vector<std::int64_t>;

/// A graph, and the integer that each of its vertices stands for.
using IntegerGraph = std::optional<std::pair<Graph, Integers>>;

// Numbers the integers in the order of their first appearance.
class IntegerNumbers {
 public:
  explicit IntegerNumbers(std::size_t most) : slots_(std::bit_ceil(2 * most + 2), none) {}

  Vertex of(std::int64_t integer) {
    std::size_t at = static_cast<std::uint64_t>(integer) * 0x9E3779B97F4A7C15 >>
                     (64 - std::countr_zero(slots_.size()));
    while (slots_[at] != none && integers[slots_[at]] != integer)
      at = (at + 1) & (slots_.size() - 1);
    if (slots_[at] == none) {
      slots_[at] = static_cast<Vertex>(integers.size());
      integers.push_back(integer);
    }
    return slots_[at];
  }

  Integers integers;

 private:
  static constexpr Vertex none = ~Vertex{0};
  Vertices slots_;
};

IntegerGraph graph_with_ends(const Integers& ends) {
  if (ends.size() > Graph::max_vertices) return std::nullopt;
  const nb::gil_scoped_release released;
  IntegerNumbers numbers(ends.size());
  std::vector<Edge> edges(ends.size() / 2);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    edges[i] = {numbers.of(ends[2 * i]), numbers.of(ends[2 * i + 1])};
    if (edges[i].u == edges[i].v) return std::nullopt;
  }
  Graph graph(numbers.integers.size(), std::move(edges));
  if (2 * graph.edge_count() != ends.size()) return std::nullopt;
  return std::pair(std::move(graph), std::move(numbers.integers));
}

// Nothing here can run Python code, so the list and its items cannot change meanwhile.
IntegerGraph from_integer_pairs(const nb::list& pairs) {
  Integers ends;
  ends.reserve(2 * pairs.size());
  for (const nb::handle item : pairs) {
    PyObject* const pair = item.ptr();
    if ((!PyTuple_CheckExact(pair) && !PyList_CheckExact(pair)) || Py_SIZE(pair) != 2)
      return std::nullopt;
    for (PyObject* const end : std::span(PySequence_Fast_ITEMS(pair), 2)) {
      if (!PyLong_CheckExact(end)) return std::nullopt;
      int overflow = 0;
      ends.push_back(PyLong_AsLongLongAndOverflow(end, &overflow));
      if (overflow != 0) return std::nullopt;
    }
  }
  return graph_with_ends(ends);
}

// The bytes are those of an array of int64 with shape (m, 2), row by row.
IntegerGraph from_integer_array(const nb::bytes& bytes) {
  Integers ends(bytes.size() / sizeof(std::int64_t));
  if (!ends.empty()) std::memcpy(ends.data(), bytes.data(), ends.size() * sizeof(std::int64_t));
  return graph_with_ends(ends);
}

}  // namespace

void bind_pairs(nb::module_& module) {
  module.def("from_integer_pairs", from_integer_pairs)
      .def("from_integer_array", from_integer_array);
}

}  // namespace halin::python
