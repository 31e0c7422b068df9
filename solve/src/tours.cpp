// The two semirings for tours.
#include <deque>

#include "optima.hpp"
#include "tour_sum.hpp"

namespace halin::detail {
namespace {

struct Counting {
  using Value = BigInteger;
  static Value zero() { return 0; }
  static Value one() { return 1; }
  static Value weight(EdgeNumber /*edge*/) { return 1; }
  static Value plus(const Value& a, const Value& b) { return a + b; }
  static Value times(const Value& a, const Value& b) { return a * b; }
};

// Takes the cheaper of two choices, and adds the costs of two pieces. A value also remembers its
// edges, as a set that is empty, is one edge, or is the union of two earlier sets.
template <class Cost>
class Cheapest {
 public:
  struct Piece {
    Cost cost;
    std::size_t set;
  };
  using Value = std::optional<Piece>;

  explicit Cheapest(const std::vector<Cost>& costs) : costs_(costs), empty_set_(costs.size()) {}

  static Value zero() { return std::nullopt; }
  Value one() const { return Piece{0, empty_set_}; }
  Value weight(EdgeNumber edge) const { return Piece{costs_[edge], edge}; }

  static Value plus(const Value& a, const Value& b) {
    return !a || (b && b->cost < a->cost) ? b : a;
  }

  Value times(const Value& a, const Value& b) {
    if (!a || !b) return zero();
    if (a->set == empty_set_) return b;
    if (b->set == empty_set_) return a;
    unions_.push_back({a->set, b->set});
    return Piece{a->cost + b->cost, empty_set_ + unions_.size()};
  }

  std::vector<Edge> edges_of(const Piece& piece, const Graph& graph) const {
    std::vector<Edge> edges;
    for (std::vector<std::size_t> sets{piece.set}; !sets.empty();) {
      const std::size_t set = sets.back();
      sets.pop_back();
      if (set < empty_set_) {
        edges.push_back(graph.edges()[set]);
      } else {
        for (const std::size_t half : unions_[set - empty_set_ - 1]) sets.push_back(half);
      }
    }
    return edges;
  }

 private:
  const std::vector<Cost>& costs_;
  std::size_t empty_set_;  // The lower numbers are edges, and the higher ones unions.
  std::deque<std::array<std::size_t, 2>> unions_;
};

}  // namespace

std::vector<Edge> edges_of_cheapest_tour(const Graph& graph, const Reduction& reduction,
                                         const ExactWeights& weights) {
  const auto find = [&](const auto& costs) {
    Cheapest semiring(costs);
    return semiring.edges_of(TourSum(graph, semiring).over(reduction).value(), graph);
  };
  return std::visit(find, weights.multiples());
}

BigInteger number_of_tours(const Graph& graph, const Reduction& reduction) {
  Counting semiring;
  return TourSum(graph, semiring).over(reduction);
}

}  // namespace halin::detail
