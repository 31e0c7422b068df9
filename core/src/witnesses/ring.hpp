// A cycle that grows while a trace is undone: the Hamiltonian cycle, or the leaf cycle.
#pragma once

#include <initializer_list>
#include <vector>

#include <halin/detail/large_array.hpp>
#include <halin/reduction.hpp>

namespace halin::detail {

class Ring {
 public:
  explicit Ring(std::size_t vertex_count) : links_(large_array<Links>(vertex_count)) {}

  /// Makes each vertex of the path follow the one before it.
  void join(std::initializer_list<Vertex> path) {
    for (const Vertex* v = path.begin(); v + 1 != path.end(); ++v) {
      links_[v[0]].next = v[1];
      links_[v[1]].previous = v[0];
    }
  }

  /// Puts `middle` between v and w if they are consecutive, and says whether they were.
  bool subdivide(Vertex v, Vertex middle, Vertex w) {
    if (links_[v].next == w) {
      join({v, middle, w});
    } else if (links_[v].previous == w) {
      join({w, middle, v});
    } else {
      return false;
    }
    return true;
  }

  /// How the ring meets the triangle that p is about to become.
  struct Passage {
    Vertex before, entry, spare, exit, after;
  };
  Passage passage(const TriangleStep& step) const {
    const auto corner_at = [&step](Vertex outer) {
      if (outer == step.a) return step.p;
      return outer == step.b ? step.q : step.r;
    };
    const auto [before, after] = links_[step.p];
    const Vertex entry = corner_at(before);
    const Vertex exit = corner_at(after);
    return {before, entry, step.p ^ step.q ^ step.r ^ entry ^ exit, exit, after};
  }

  std::vector<Vertex> list_from(Vertex start) const {
    std::vector<Vertex> cycle{start};
    cycle.reserve(links_.size());
    for (Vertex v = links_[start].next; v != start; v = links_[v].next) cycle.push_back(v);
    return cycle;
  }

 private:
  struct Links {
    Vertex previous, next;
  };
  std::vector<Links> links_;
};

}  // namespace halin::detail
