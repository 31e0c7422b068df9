// From rows of Python objects to a graph. This takes several times as long as the reduction, and
// nearly all of it is cache misses. So the rows go in batches through short loops, whose misses
// overlap.
#include <bit>

#include <halin/detail/work_graph.hpp>

#include "bindings.hpp"

namespace halin::python {
namespace {

using Objects = std::vector<nb::object>;

// Finds vertices as a dict would, but without an object for each number.
class VertexNumbers {
 public:
  explicit VertexNumbers(const nb::list& vertices)
      : slots_(std::bit_ceil(4 * vertices.size() + 1)) {
    vertices_.reserve(vertices.size());
    for (const nb::handle v : vertices) vertices_.push_back(nb::borrow(v));
    const std::vector<std::uint32_t> hashes = hashes_of(vertices_);
    for (Vertex number = 0; number < hashes.size(); ++number) {
      std::size_t at = hashes[number];
      while (slots_[at &= slots_.size() - 1].number != none) ++at;
      slots_[at] = {hashes[number], number};
    }
  }

  std::size_t size() const { return vertices_.size(); }

  Vertices of(const Objects& objects) const {
    const std::vector<std::uint32_t> hashes = hashes_of(objects);
    for (const std::uint32_t hash : hashes) {
      const Vertex likely = slots_[hash & (slots_.size() - 1)].number;
      if (likely != none) detail::prefetch(vertices_[likely].ptr());
    }
    Vertices numbers(objects.size());
    for (std::size_t i = 0; i < numbers.size(); ++i) numbers[i] = find(objects[i], hashes[i]);
    return numbers;
  }

 private:
  static constexpr Vertex none = ~Vertex{0};
  struct Slot {
    std::uint32_t hash = 0;
    Vertex number = none;
  };

  // They are mixed, since the hash of an int is that int.
  static std::vector<std::uint32_t> hashes_of(const Objects& objects) {
    std::vector<std::uint32_t> hashes(objects.size());
    for (std::size_t i = 0; i < hashes.size(); ++i) {
      const auto hash = static_cast<std::uint64_t>(nb::hash(objects[i]));
      hashes[i] = static_cast<std::uint32_t>(hash * 0x9E3779B97F4A7C15 >> 32U);
    }
    return hashes;
  }

  Vertex find(nb::handle v, std::uint32_t hash) const {
    for (std::size_t at = hash;; ++at) {
      const auto [its_hash, number] = slots_[at &= slots_.size() - 1];
      if (number == none) throw std::invalid_argument("an edge ends at no vertex of the graph");
      if (its_hash == hash && (vertices_[number].is(v) || vertices_[number].equal(v)))
        return number;
    }
  }

  Objects vertices_;
  std::vector<Slot> slots_;
};

void append_all(nb::handle collection, Objects& objects) {
  if (PyDict_CheckExact(collection.ptr())) {  // As networkx has them. This makes no iterator.
    PyObject* key = nullptr;
    for (Py_ssize_t at = 0; PyDict_Next(collection.ptr(), &at, &key, nullptr) != 0;)
      objects.push_back(nb::borrow(key));
  } else {
    for (const nb::handle item : collection) objects.push_back(nb::borrow(item));
  }
}

}  // namespace

Graph from_rows(const nb::list& vertices, const nb::iterable& rows, bool is_symmetric) {
  constexpr std::size_t batch = 128;
  const VertexNumbers numbers(vertices);
  std::vector<Edge> arcs;
  arcs.reserve(2 * numbers.size());
  for (nb::iterator row = nb::iter(rows); row != nb::iterator::sentinel();) {
    Objects tails, neighbours, heads;
    for (; tails.size() < batch && row != nb::iterator::sentinel(); ++row) {
      const auto pair = nb::cast<nb::tuple>(*row);
      tails.emplace_back(pair[0]);
      neighbours.emplace_back(pair[1]);
    }
    std::vector<std::size_t> ends;
    for (const nb::object& collection : neighbours) {
      append_all(collection, heads);
      ends.push_back(heads.size());
    }
    const Vertices from = numbers.of(tails);
    const VertexLists to(numbers.of(heads), std::move(ends));
    for (std::size_t i = 0; i < from.size(); ++i) {
      for (const Vertex v : to[i]) {
        if (from[i] <= v || !is_symmetric) arcs.push_back({from[i], v});
      }
    }
  }
  const nb::gil_scoped_release released;
  return {numbers.size(), std::move(arcs)};
}

}  // namespace halin::python
