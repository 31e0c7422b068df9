// A wheel has a packing in closed form: a ring of equal circles inside the circle of its hub. Each
// further wheel is carried into the gap of its gluing triangle by a Möbius map. Circles shrink with
// every gluing, so the first wheel is the one at the centre of the tree.
#include "layout/circle_packing.hpp"

#include <algorithm>
#include <optional>

namespace halin::detail {
namespace {

// The wheels from the outside in, each with its gluing to one that comes later. The last has none.
std::vector<std::pair<std::size_t, const Gluing*>> peel(const Dual& dual) {
  std::vector<std::size_t> degree(dual.wheels.size());
  std::vector<std::size_t> gluings_xor(dual.wheels.size());
  for (std::size_t i = 0; i < dual.gluings.size(); ++i) {
    for (const std::size_t wheel : dual.gluings[i].wheels) {
      ++degree[wheel];
      gluings_xor[wheel] ^= i;
    }
  }
  std::vector<std::pair<std::size_t, const Gluing*>> order;
  for (std::size_t wheel = 0; wheel < degree.size(); ++wheel) {
    if (degree[wheel] <= 1) order.emplace_back(wheel, nullptr);
  }
  for (std::size_t i = 0; i + 1 < dual.wheels.size(); ++i) {
    const std::size_t wheel = order[i].first;
    const Gluing& gluing = dual.gluings[gluings_xor[wheel]];
    order[i].second = &gluing;
    const std::size_t next = gluing.wheels[0] ^ gluing.wheels[1] ^ wheel;
    gluings_xor[next] ^= gluings_xor[wheel];
    if (--degree[next] == 1) order.emplace_back(next, nullptr);
  }
  return order;
}

// In the closed form, where the circles of the wheel's members i and j touch. The hub is member 0.
Complex model_contact(std::size_t i, std::size_t j, std::size_t spokes) {
  const Complex half_step = turn(0.5, spokes);
  const auto [low, high] = std::minmax(i, j);
  if (low == 0) return (1 + half_step.imag()) * turn(static_cast<double>(high), spokes);
  return half_step.real() * turn(static_cast<double>(high == low + 1 ? low : high) + 0.5, spokes);
}

}  // namespace

CirclePacking::CirclePacking(const Dual& dual) {
  contacts_.reserve(dual.graph.edge_count());
  const auto order = peel(dual);
  for (auto next = order.rbegin(); next != order.rend(); ++next) {
    place(dual.wheels[next->first], next->second);
  }
}

void CirclePacking::place(std::span<const Vertex> wheel, const Gluing* gluing) {
  const std::size_t spokes = wheel.size() - 1;
  std::optional<Moebius> map;
  if (gluing != nullptr) {
    const auto member = [&](Vertex face) {
      return static_cast<std::size_t>(std::ranges::find(wheel, face) - wheel.begin());
    };
    Triple from;
    Triple to;
    for (std::size_t i = 0; i < 3; ++i) {
      const Vertex f = gluing->triangle[i];
      const Vertex g = gluing->triangle[(i + 1) % 3];
      from[i] = model_contact(member(f), member(g), spokes);
      to[i] = contact(f, g);
    }
    map.emplace(from, to);
  }
  for (std::size_t i = 1; i <= spokes; ++i) {
    for (const std::size_t j : {std::size_t{0}, i % spokes + 1}) {
      const Complex z = model_contact(i, j, spokes);
      contacts_.emplace(key(wheel[i], wheel[j]), map ? (*map)(z) : z);
    }
  }
}

}  // namespace halin::detail
