// A problem as rules for the states of vertices, and what they mean for the rows of tables.
#pragma once

#include <array>
#include <vector>

#include <halin/graph.hpp>

namespace halin::detail {

using State = std::uint8_t;

/// The states of the vertices of a scope, as digits. The first vertex has the lowest digit.
using Row = std::uint16_t;

constexpr std::size_t largest_bag = 5;

struct StateRules {
  std::size_t count;                             ///< At most 4.
  std::vector<State> at_the_start;               ///< Before any edge of the vertex is seen.
  std::vector<State> at_the_end;                 ///< Once all have been.
  std::vector<std::array<State, 2>> at_an_edge;  ///< Of its two ends, by that edge alone.
  std::vector<std::array<State, 3>> joined;      ///< In two sets of edges, and in their union.

  std::size_t rows(std::size_t scope_size) const {
    std::size_t power = 1;
    for (std::size_t i = 0; i < scope_size; ++i) power *= count;
    return power;
  }
};

/// A row of our table, a row of another table, and the row that they give together.
struct Join {
  Row ours, theirs, result;
};

/// Lists of rows, each made when it is first needed.
class Joins {
 public:
  explicit Joins(const StateRules& rules) : rules_(rules) {}

  const std::vector<Row>& starting_rows(std::size_t scope_size);

  /// Bit i of `shared` says whether the other table has vertex i of our scope. It has no others.
  const std::vector<Join>& of(std::size_t scope_size, unsigned shared);

 private:
  const StateRules& rules_;
  std::array<std::vector<Row>, largest_bag + 1> starting_rows_;
  std::array<std::vector<Join>, 2U << largest_bag> joins_;
};

}  // namespace halin::detail
