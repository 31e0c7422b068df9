// The vertices are peeled off from the north. What is left always has a boundary path from west to
// south. A vertex of that path can go if it has no chord and two of its neighbours have gone; Kant
// and He show that there always is one. Its remaining neighbours then take its place on the path.
#include "rectangles/contacts.hpp"

#include <algorithm>
#include <cassert>

namespace halin::detail {
namespace {

class Peeling {
 public:
  Peeling(const VertexLists& rotations, Compass outer)
      : rotations_(rotations), outer_(outer), state_(rotations.size()) {
    link(outer.west, outer.north);
    link(outer.north, outer.east);
    link(outer.east, outer.south);
    for (const Vertex v : {outer.west, outer.north, outer.east, outer.south})
      state_[v].is_on_path = true;
    peel(outer.north);
    peel(outer.east);
    while (!candidates_.empty()) {
      const Vertex v = candidates_.back();
      candidates_.pop_back();
      const bool is_end = v == outer.west || v == outer.south;
      if (!is_end && state_[v].is_on_path && state_[v].chords == 0 && state_[v].gone >= 2) peel(v);
    }
    assert(order_.size() + 2 == rotations.size());
  }

  // The base of a vertex is that of its remaining neighbours which stays longest.
  Contacts contacts() const {
    Contacts contacts{{{outer_.west, outer_.south}}, {}};
    for (std::size_t i = 0; i < order_.size(); ++i) {
      const Vertex v = order_[i];
      const std::span<const Vertex> rest = remaining_[i];
      const auto base =
          std::ranges::max_element(rest, {}, [this](Vertex u) { return state_[u].peeled_at; });
      const auto first_below = v == outer_.east    ? rest.end()
                               : v == outer_.north ? rest.begin() + 1
                                                   : std::max(base, rest.begin() + 1);
      for (auto u = rest.begin(); u != rest.end(); ++u) {
        if (*u == outer_.east) {
          contacts.beside.push_back({v, *u});
        } else {
          (u < first_below ? contacts.beside : contacts.stacked).push_back({*u, v});
        }
      }
    }
    return contacts;
  }

 private:
  struct State {
    Vertex before = 0, after = 0;  // On the path.
    std::uint32_t chords = 0, gone = 0, peeled_at = ~std::uint32_t{0};
    bool is_on_path = false;
  };

  void link(Vertex u, Vertex v) {
    state_[u].after = v;
    state_[v].before = u;
  }

  std::vector<Vertex> remaining_neighbours(Vertex v) const {
    const std::span<const Vertex> around = rotations_[v];
    auto at = std::ranges::find(around, state_[v].before);
    std::vector<Vertex> rest{*at};
    while (rest.back() != state_[v].after) {
      at = (at == around.begin() ? around.end() : at) - 1;
      rest.push_back(*at);
    }
    return rest;
  }

  void peel(Vertex v) {
    const std::vector<Vertex> rest = remaining_neighbours(v);
    state_[v].is_on_path = false;
    state_[v].peeled_at = static_cast<std::uint32_t>(order_.size());
    order_.push_back(v);
    remaining_.push_back(rest);
    for (std::size_t i = 1; i < rest.size(); ++i) link(rest[i - 1], rest[i]);
    for (std::size_t i = 1; i + 1 < rest.size(); ++i) expose(rest[i]);
    for (const Vertex u : rest) {
      if (rest.size() == 2) --state_[u].chords;  // Their chord is now part of the path.
      ++state_[u].gone;
      candidates_.push_back(u);
    }
  }

  void expose(Vertex v) {
    State& its = state_[v];
    its.is_on_path = true;
    for (const Vertex u : rotations_[v]) {
      if (!state_[u].is_on_path || u == its.before || u == its.after) continue;
      ++its.chords;
      ++state_[u].chords;
    }
  }

  const VertexLists& rotations_;
  Compass outer_;
  std::vector<State> state_;
  std::vector<Vertex> candidates_, order_;
  VertexLists remaining_;  // Of each vertex of `order_` as it went, from the west side on.
};

}  // namespace

Contacts contacts_of(const VertexLists& rotations, Compass outer) {
  return Peeling(rotations, outer).contacts();
}

}  // namespace halin::detail
