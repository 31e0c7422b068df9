// An embedding that is given half-edge by half-edge, each with the next one around its vertex.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include <halin/graph.hpp>

namespace halin::detail {

struct RotationEntry {
  Vertex vertex, neighbour, next;
  friend bool operator==(const RotationEntry&, const RotationEntry&) = default;
};

/// Orders the turns vertex by vertex, and as they follow each other. If those of some vertex are
/// not one cycle, it returns that vertex.
inline std::optional<Vertex> put_in_rotation_order(std::vector<RotationEntry>& turns) {
  std::ranges::sort(turns, {}, [](RotationEntry it) {
    return std::array{it.vertex, it.neighbour, it.next};
  });
  std::vector<RotationEntry> ordered;
  for (auto start = turns.begin(), end = start; start != turns.end(); start = end) {
    end = std::find_if(start, turns.end(),
                       [start](RotationEntry it) { return it.vertex != start->vertex; });
    auto turn = start;
    for (auto left = end - start; left > 0; --left) {
      ordered.push_back(*turn);
      turn = std::ranges::lower_bound(start, end, turn->next, {}, &RotationEntry::neighbour);
      if (turn == end || turn->neighbour != ordered.back().next || (turn == start) != (left == 1))
        return start->vertex;
    }
  }
  turns = std::move(ordered);
  return std::nullopt;
}

}  // namespace halin::detail
