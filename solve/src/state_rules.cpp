// Each list grows by one digit at a time, from the highest.
#include "state_rules.hpp"

#include <utility>

namespace halin::detail {

const std::vector<Row>& Joins::starting_rows(std::size_t scope_size) {
  std::vector<Row>& rows = starting_rows_.at(scope_size);
  if (!rows.empty()) return rows;
  rows = {0};
  for (std::size_t i = 0; i < scope_size; ++i) {
    for (const Row row : std::exchange(rows, {})) {
      for (const State state : rules_.at_the_start)
        rows.push_back(static_cast<Row>(row * rules_.count + state));
    }
  }
  return rows;
}

const std::vector<Join>& Joins::of(std::size_t scope_size, unsigned shared) {
  std::vector<Join>& joins = joins_.at(1U << scope_size | shared);
  if (!joins.empty()) return joins;
  const auto with = [this](Row row, State digit) {
    return static_cast<Row>(row * rules_.count + digit);
  };
  joins = {{0, 0, 0}};
  for (std::size_t i = scope_size; i-- > 0;) {
    for (const auto [ours, theirs, result] : std::exchange(joins, {})) {
      if ((shared >> i & 1U) != 0) {
        for (const auto [a, b, both] : rules_.joined)
          joins.push_back({with(ours, a), with(theirs, b), with(result, both)});
      } else {
        for (State state = 0; state < rules_.count; ++state)
          joins.push_back({with(ours, state), theirs, with(result, state)});
      }
    }
  }
  return joins;
}

}  // namespace halin::detail
