// Numbers names in order of first appearance. It is a trie, not a hash table, so that no choice
// of names can make it slow: a byte costs at most 256 steps.
#pragma once

#include <string_view>
#include <vector>

namespace halin::checker {

class Names {
 public:
  std::size_t number(std::string_view name) {
    std::size_t node = 0;
    for (const char byte : name) {
      std::size_t child = nodes_[node].first_child;
      while (child != absent && nodes_[child].byte != byte) child = nodes_[child].sibling;
      if (child == absent) {
        nodes_.push_back({byte, nodes_[node].first_child});
        child = nodes_[node].first_child = nodes_.size() - 1;
      }
      node = child;
    }
    if (nodes_[node].number == absent) nodes_[node].number = count_++;
    return nodes_[node].number;
  }

 private:
  static constexpr std::size_t absent = ~std::size_t{0};
  struct Node {
    char byte;
    std::size_t sibling, first_child = absent, number = absent;
  };
  std::vector<Node> nodes_{{'\0', absent}};
  std::size_t count_ = 0;
};

}  // namespace halin::checker
