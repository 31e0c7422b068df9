// The circle packing of the dual graph, given by the points where its circles touch.
#pragma once

#include <cstdint>
#include <unordered_map>

#include <halin/structure.hpp>

#include "layout/moebius.hpp"

namespace halin::detail {

class CirclePacking {
 public:
  explicit CirclePacking(const Dual& dual);

  /// Where the circles of two adjacent faces touch.
  Complex contact(Vertex f, Vertex g) const { return contacts_.at(key(f, g)); }

 private:
  static std::uint64_t key(Vertex f, Vertex g) {
    return std::uint64_t{std::min(f, g)} << 32U | std::max(f, g);
  }
  void place(std::span<const Vertex> wheel, const Gluing* gluing);

  std::unordered_map<std::uint64_t, Complex> contacts_;
};

}  // namespace halin::detail
