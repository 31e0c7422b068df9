// Dynamic programming over a tree decomposition, for any problem that gives each vertex a state.
//
// The vertices are eliminated from the leaves of the tree to its root. A table has the least cost
// for each way to give states to some vertices, its scope. To eliminate v, the tables and edges
// that mention v are joined. They fit in one bag. The best state of v is then chosen for each way
// to give states to the others, which leaves one table for a later vertex.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>

#include "state_rules.hpp"

namespace halin::detail {

template <class Cost>
class Elimination {
 public:
  /// The vertices of `later` are numbered in the order of elimination, and it lists their higher
  /// neighbours. A vertex that ends in state 0 costs its entry of `costs`.
  Elimination(const StateRules& rules, const VertexLists& later, std::vector<Cost> costs)
      : rules_(rules), later_(later), costs_(std::move(costs)), results_(later.size()) {
    edge_.resize(rules.count * rules.count);
    for (const auto [u, v] : rules.at_an_edge) edge_[u + rules.count * v] = 0;
  }

  /// The state of each vertex in a cheapest solution; nothing if there is none.
  std::optional<std::vector<State>> solve() {
    for (Vertex v = 0; v < later_.size(); ++v) {
      if (!eliminate(v)) return std::nullopt;
    }
    std::vector<State> states(later_.size());
    std::vector<Choice> row_of(later_.size());
    for (auto v = static_cast<Vertex>(later_.size()); v-- > 0;) {
      const std::vector<Vertex>& sources = results_[v].sources;
      const Choice* choice = &choices_[results_[v].first_choice + row_of[v] * (1 + sources.size())];
      states[v] = *choice;
      for (const Vertex source : sources) row_of[source] = *++choice;
    }
    return states;
  }

 private:
  using Table = std::vector<std::optional<Cost>>;
  using Choice = std::uint8_t;  // A state, or a row of a table on up to four vertices.

  struct Result {
    std::vector<Vertex> sources;  // The vertices that have left their tables for this one.
    std::vector<Vertex> scope;
    Table table;
    std::size_t first_choice;  // For each row: the state, and the row of each source's table.
  };

  bool eliminate(Vertex v) {
    Result& result = results_[v];
    scope_.assign(later_[v].begin(), later_[v].end());
    scope_.push_back(v);
    for (const Vertex source : result.sources)
      scope_.insert(scope_.end(), results_[source].scope.begin(), results_[source].scope.end());
    std::ranges::sort(scope_);
    scope_.erase(std::unique(scope_.begin(), scope_.end()), scope_.end());

    table_.assign(rules_.rows(scope_.size()), std::nullopt);
    for (const Row row : joins_.starting_rows(scope_.size())) table_[row] = 0;
    origins_.clear();
    for (const Vertex w : later_[v]) join(std::array{v, w}, edge_);
    for (const Vertex source : result.sources)
      join(std::exchange(results_[source].scope, {}), std::exchange(results_[source].table, {}));

    result.scope.assign(scope_.begin() + 1, scope_.end());
    result.table.resize(table_.size() / rules_.count);
    result.first_choice = choices_.size();
    for (std::size_t row = 0; row < result.table.size(); ++row) choose_state(v, row);
    if (!result.scope.empty()) results_[result.scope[0]].sources.push_back(v);
    return std::ranges::any_of(result.table, [](const auto& cost) { return cost.has_value(); });
  }

  void join(std::span<const Vertex> other_scope, const Table& other) {
    unsigned shared = 0;
    for (const Vertex v : other_scope)
      shared |= 1U << (std::ranges::find(scope_, v) - scope_.begin());
    joined_.assign(table_.size(), std::nullopt);
    const std::size_t first_origin = origins_.size();
    origins_.resize(first_origin + table_.size());
    for (const Join& it : joins_.of(scope_.size(), shared)) {
      if (!table_[it.ours] || !other[it.theirs]) continue;
      Cost cost = *table_[it.ours] + *other[it.theirs];
      if (joined_[it.result] && *joined_[it.result] <= cost) continue;
      joined_[it.result] = std::move(cost);
      origins_[first_origin + it.result] = it;
    }
    std::swap(table_, joined_);
  }

  void choose_state(Vertex v, std::size_t row) {
    Result& result = results_[v];
    State best = 0;
    for (const State state : rules_.at_the_end) {
      std::optional<Cost>& cost = table_[state + rules_.count * row];
      if (cost && state == 0) *cost += costs_[v];
      if (!cost || (result.table[row] && *result.table[row] <= *cost)) continue;
      result.table[row] = std::move(cost);
      best = state;
    }
    choices_.push_back(best);
    choices_.resize(choices_.size() + result.sources.size());
    std::size_t joined_row = best + rules_.count * row;
    for (std::size_t back = 1; back <= result.sources.size(); ++back) {
      const Join& origin = origins_[origins_.size() - back * table_.size() + joined_row];
      choices_[choices_.size() - back] = static_cast<Choice>(origin.theirs);
      joined_row = origin.ours;
    }
  }

  const StateRules& rules_;
  Joins joins_{rules_};
  const VertexLists& later_;
  std::vector<Cost> costs_;
  Table edge_;
  std::vector<Result> results_;
  std::vector<Choice> choices_;

  // Of the vertex that is being eliminated.
  std::vector<Vertex> scope_;
  Table table_, joined_;
  std::vector<Join> origins_;  // For each join in turn, where each of its rows came from.
};

}  // namespace halin::detail
