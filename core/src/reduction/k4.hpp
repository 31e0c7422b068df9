// Where every construction by reversal starts.
#pragma once

#include <array>
#include <stdexcept>

#include <halin/reduction.hpp>

namespace halin::detail {

using K4 = std::array<Vertex, 4>;

inline K4 k4_of(const Reduction& reduction) {
  if (!reduction.kernel().is_k4()) throw std::domain_error("the graph is not D3-reducible");
  const std::vector<Vertex>& vertices = reduction.kernel().vertices;
  return {vertices[0], vertices[1], vertices[2], vertices[3]};
}

}  // namespace halin::detail
