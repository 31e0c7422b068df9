// The weights of edges or of vertices.
#pragma once

#include <cstdint>
#include <variant>
#include <vector>

namespace halin {

/// An integer, or a finite real number. A real one stands for its shortest decimal form, so 0.1 is
/// exactly a tenth.
using Weight = std::variant<std::int64_t, double>;

/// One for each edge of a graph, in the order of its edges; or one for each vertex. If there is
/// none, every weight is 1.
using Weights = std::vector<Weight>;

/// What the weights belong to.
enum class Weighted { edges, vertices };

}  // namespace halin
