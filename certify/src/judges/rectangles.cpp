// Closed rectangles must meet exactly if their vertices are adjacent. A sweep from left to right
// finds the pairs that meet. It stops at the first that is no edge, so it sees at most m + 1 pairs.
#include <algorithm>
#include <bit>
#include <numeric>

#include "judges/judges.hpp"

namespace halin::detail {
namespace {

using checker::require;

bool meet(const Rectangle& a, const Rectangle& b) {
  return a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;
}

std::vector<Vertex> sorted_by(std::span<const Rectangle> all, std::int64_t Rectangle::*side) {
  std::vector<Vertex> order(all.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Vertex v) { return all[v].*side; });
  return order;
}

// The rectangles that the sweep line crosses. They are the leaves of a binary tree, in the order of
// their bottoms, and each node knows the highest top below it.
class Crossed {
 public:
  explicit Crossed(std::span<const Rectangle> all)
      : all_(all),
        by_bottom_(sorted_by(all, &Rectangle::bottom)),
        first_leaf_(std::bit_ceil(all.size())),
        leaf_of_(all.size()),
        highest_(2 * first_leaf_) {
    for (std::size_t i = 0; i < all.size(); ++i) leaf_of_[by_bottom_[i]] = first_leaf_ + i;
  }

  void set(Vertex v, bool is_crossed) {
    highest_[leaf_of_[v]] = is_crossed ? std::optional(all_[v].top) : std::nullopt;
    for (std::size_t node = leaf_of_[v] / 2; node > 0; node /= 2)
      highest_[node] = std::max(highest_[2 * node], highest_[2 * node + 1]);
  }

  void for_each_that_meets(const Rectangle& query, const auto& visit) const {
    const auto starts_below_top = [&](Vertex v) { return all_[v].bottom <= query.top; };
    const auto end = static_cast<std::size_t>(
        std::ranges::partition_point(by_bottom_, starts_below_top) - by_bottom_.begin());
    struct Subtree {
      std::size_t node, first, size;
    };
    for (std::vector<Subtree> stack{{1, 0, first_leaf_}}; !stack.empty();) {
      const auto [node, first, size] = stack.back();
      stack.pop_back();
      if (first >= end || highest_[node] < query.bottom) continue;
      if (size == 1) {
        visit(by_bottom_[first]);
      } else {
        stack.push_back({2 * node, first, size / 2});
        stack.push_back({2 * node + 1, first + size / 2, size / 2});
      }
    }
  }

 private:
  std::span<const Rectangle> all_;
  std::vector<Vertex> by_bottom_;
  std::size_t first_leaf_;
  std::vector<std::size_t> leaf_of_;
  std::vector<std::optional<std::int64_t>> highest_;  // Nothing is less than any number.
};

std::vector<Rectangle> one_for_each_vertex(const checker::Graph& graph, const Witness& witness) {
  std::vector<Rectangle> all(graph.vertex_count);
  std::vector<bool> has_one(graph.vertex_count);
  for (std::size_t i = 0; i < witness.rectangles.size(); ++i) {
    const Vertex v = witness.cycle.value().at(i);
    require(!has_one[v], "vertex ", graph.show(v), " has two rectangles");
    has_one[v] = true;
    all[v] = witness.rectangles[i];
    require(all[v].left <= all[v].right && all[v].bottom <= all[v].top, "the rectangle of vertex ",
            graph.show(v), " is not in the order left, bottom, right, top");
  }
  for (Vertex v = 0; v < graph.vertex_count; ++v)
    require(has_one[v], "vertex ", graph.show(v), " has no rectangle");
  return all;
}

}  // namespace

std::string judge_rectangles(const checker::Graph& graph, const Witness& witness) {
  const std::vector<Rectangle> all = one_for_each_vertex(graph, witness);
  const std::vector<Vertex> by_right = sorted_by(all, &Rectangle::right);
  auto next_to_end = by_right.begin();
  Crossed crossed(all);
  std::vector<Vertex> adjacent_to(graph.vertex_count, checker::none);
  for (const Vertex v : sorted_by(all, &Rectangle::left)) {
    for (const checker::Dart dart : graph.darts[v]) {
      const Vertex u = graph.head(dart);
      require(meet(all[u], all[v]), graph.show(v, u),
              " is an edge, but the rectangles do not meet");
      adjacent_to[u] = v;
    }
    while (all[*next_to_end].right < all[v].left) crossed.set(*next_to_end++, false);
    crossed.for_each_that_meets(all[v], [&](Vertex u) {
      require(adjacent_to[u] == v, graph.show(u, v), " is not an edge, but the rectangles meet");
    });
    crossed.set(v, true);
  }
  return checker::message("rectangles=", all.size());
}

}  // namespace halin::detail
