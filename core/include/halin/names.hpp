// The user's own names for the vertices. Numbers stay numbers, so that they cost no hashing.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <halin/graph.hpp>

namespace halin {

namespace detail {
struct UncheckedNames;
}

/// A distinct name for each vertex of a graph: all numbers, or all text.
class Names {
 public:
  /// No name is stored, and each vertex v, of any graph, is called v.
  Names() = default;

  /// The `count` numbers from `first` on. O(1).
  Names(std::size_t count, std::uint64_t first) : count_(count), first_(first) {}

  /// Vertex v is called `words[v]`. Throws std::invalid_argument if one is repeated or is not
  /// UTF-8. Expected time linear in their length.
  explicit Names(std::vector<std::string> words);

  /// The number of names. O(1).
  std::size_t size() const { return count_; }

  /// The name of v, which must be below size() unless that is 0. Linear in its length.
  std::string operator[](Vertex v) const {
    return are_numbers() ? std::to_string(number(v)) : words_[v];
  }

  /// Whether the names are numbers, which then ascend with the vertices; and if so, that of v.
  /// O(1).
  bool are_numbers() const { return words_.empty(); }
  std::uint64_t number(Vertex v) const { return numbers_.empty() ? first_ + v : numbers_[v]; }

 private:
  friend struct detail::UncheckedNames;

  std::size_t count_ = 0;
  std::uint64_t first_ = 0;
  std::vector<std::uint64_t> numbers_;  // Empty if they have no gap.
  std::vector<std::string> words_;
};

/// A graph as a file has it.
struct NamedGraph {
  Graph graph;
  Names names;
};

}  // namespace halin
