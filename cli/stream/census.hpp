// How many graphs were in each class, in all and by number of vertices.
#pragma once

#include <array>
#include <cstdint>
#include <map>

#include <halin/detail/verdicts.hpp>

namespace halin::cli {

struct Tally {
  std::uint64_t graphs = 0;
  std::array<std::uint64_t, detail::classes.size()> members{};  ///< In the order of `classes`.

  std::uint64_t operator[](GraphClass graph_class) const {
    return members[static_cast<std::size_t>(graph_class)];
  }

  Tally& operator+=(const Tally& other) {
    graphs += other.graphs;
    for (std::size_t i = 0; i < members.size(); ++i) members[i] += other.members[i];
    return *this;
  }

  friend bool operator==(const Tally&, const Tally&) = default;
};

/// What became of one graph.
struct Outcome {
  std::size_t vertices;
  Verdict verdict;
};

struct Census {
  std::map<std::size_t, Tally> by_vertices;

  void add(const Outcome& outcome) {
    // Generators give one size, or ascending ones.
    const bool is_last = !by_vertices.empty() && by_vertices.rbegin()->first == outcome.vertices;
    Tally& tally = is_last ? by_vertices.rbegin()->second : by_vertices[outcome.vertices];
    ++tally.graphs;
    if (!outcome.verdict.d3_reducible) return;
    for (std::size_t i = 0; i < detail::classes.size(); ++i) {
      if (outcome.verdict[detail::classes[i].value]) ++tally.members[i];
    }
  }

  Census& operator+=(const Census& other) {
    for (const auto& [vertices, tally] : other.by_vertices) by_vertices[vertices] += tally;
    return *this;
  }

  Tally total() const {
    Tally sum;
    for (const auto& size : by_vertices) sum += size.second;
    return sum;
  }
};

}  // namespace halin::cli
