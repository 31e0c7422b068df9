// Numbers names in order of first appearance. It is a hash table with chains, whose function is
// drawn at random, so that no choice of names can make it slow. No result depends on that draw.
#pragma once

#include <random>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "graph.hpp"

namespace halin::checker {

class Names {
 public:
  std::size_t size() const { return names_.size(); }
  std::vector<std::string> in_order() && { return std::move(names_); }

  Vertex find(std::string_view name) const {  // `none` if it is not there.
    Vertex number = first_[bucket(name)];
    while (number != none && names_[number] != name) number = next_[number];
    return number;
  }

  Vertex add(std::string_view name) {  // Its old number, if it is there already.
    if (const Vertex number = find(name); number != none) return number;
    names_.emplace_back(name);
    if (size() > first_.size()) {
      first_.assign(4 * size(), none);
      next_.clear();
    }
    while (next_.size() < size()) {
      const auto number = static_cast<Vertex>(next_.size());
      next_.push_back(std::exchange(first_[bucket(names_[number])], number));
    }
    return static_cast<Vertex>(size() - 1);
  }

 private:
  std::size_t bucket(std::string_view name) const {  // The name as a polynomial, modulo a prime.
    static const std::uint32_t point = std::random_device()();
    std::uint64_t value = 1;
    for (const char byte : name) value = (value + static_cast<unsigned char>(byte)) % prime * point;
    return value % prime % first_.size();
  }

  static constexpr std::uint64_t prime = (1U << 31U) - 1;
  std::vector<std::string> names_;
  std::vector<Vertex> first_{none}, next_;  // Of each bucket, and of each name.
};

}  // namespace halin::checker
