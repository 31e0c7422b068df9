// Every D3-reducible graph is an intersection graph of rectangles, as docs/algorithms.md proves.
#pragma once

#include <cstdint>
#include <vector>

#include <halin/reduction.hpp>

namespace halin {

/// A closed rectangle whose sides are parallel to the axes; y goes up.
struct Rectangle {
  std::int64_t left, bottom, right, top;
  friend bool operator==(const Rectangle&, const Rectangle&) = default;
};

/// One for each vertex, such that two meet exactly if their vertices are adjacent. They meet only
/// on their boundaries, and their coordinates are from 0 to 2n. Throws std::domain_error unless the
/// graph is D3-reducible. O(n).
std::vector<Rectangle> rectangles(const Reduction& reduction);

}  // namespace halin
