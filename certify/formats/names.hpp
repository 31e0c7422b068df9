// The user's own names for the vertices. Numbers stay numbers, so that they cost no hashing.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <halin/detail/output.hpp>
#include <halin/graph.hpp>

namespace halin::detail {

class Names {
 public:
  Names() = default;
  /// The numbers from `first` on.
  Names(std::size_t count, std::uint64_t first) : count_(count), first_(first) {}
  /// Ascending numbers.
  explicit Names(std::vector<std::uint64_t> numbers);
  /// Distinct strings in UTF-8.
  explicit Names(std::vector<std::string> words) : count_(words.size()), words_(std::move(words)) {}

  std::size_t size() const { return count_; }
  bool are_numbers() const { return words_.empty(); }
  /// Whether each vertex v is called v.
  bool are_plain() const { return are_numbers() && numbers_.empty() && first_ == 0; }

  std::uint64_t number(Vertex v) const { return numbers_.empty() ? first_ + v : numbers_[v]; }
  std::string operator[](Vertex v) const {
    return are_numbers() ? std::to_string(number(v)) : words_[v];
  }

  /// A JSON number or string, as the names are; and an array of those.
  void write_json(Output& out, Vertex v) const;
  void write_json(Output& out, std::span<const Vertex> vertices) const;
  void write_json(Output& out, std::span<const Edge> edges) const;

  /// One field among blanks: in quotes if it would not be read back as it is.
  void write_field(Output& out, Vertex v) const;

 private:
  friend class NameIndex;

  std::size_t count_ = 0;
  std::uint64_t first_ = 0;
  std::vector<std::uint64_t> numbers_;
  std::vector<std::string> words_;
};

/// Finds a vertex by its name. The names must outlive it.
class NameIndex {
 public:
  explicit NameIndex(const Names& names);
  std::optional<Vertex> find(std::string_view name) const;

 private:
  const Names& names_;
  std::unordered_map<std::string_view, Vertex> words_;
};

struct NamedGraph {
  Graph graph;
  Names names;
};

}  // namespace halin::detail
