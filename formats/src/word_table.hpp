// Numbers words in order of first appearance. On a large file the cost is cache misses, so the
// table is flat: a word that is there is found in two, and one that is not in one.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include <halin/detail/large_array.hpp>
#include <halin/detail/work_graph.hpp>
#include <halin/graph.hpp>

namespace halin::detail {

class WordTable {
 public:
  std::size_t size() const { return words_.size(); }
  const std::vector<std::string>& words() const { return words_; }
  std::vector<std::string> take_words() && { return std::move(words_); }

  bool contains(std::string_view word) const {
    return slots_[place_of(word, hash_of(word))].is_used();
  }

  /// The number of a word that is there.
  Vertex find(std::string_view word) const {
    return slots_[place_of(word, hash_of(word))].count - 1;
  }

  /// A new word gets the number size().
  Vertex number(std::string_view word) { return number(word, hash_of(word)); }

  /// The same for each in turn. Their cache misses overlap.
  template <std::size_t Most>
  std::array<Vertex, Most> numbers(const std::array<std::string, Most>& words, std::size_t count) {
    std::array<std::uint32_t, Most> hashes{};
    for (std::size_t i = 0; i < count; ++i) {
      hashes[i] = hash_of(words[i]);
      prefetch(&slots_[hashes[i] & (slots_.size() - 1)]);
    }
    for (std::size_t i = 0; i < count; ++i) {
      const Slot likely = slots_[hashes[i] & (slots_.size() - 1)];
      if (likely.is_used()) prefetch(&words_[likely.count - 1]);
    }
    std::array<Vertex, Most> found{};
    for (std::size_t i = 0; i < count; ++i) found[i] = number(words[i], hashes[i]);
    return found;
  }

 private:
  Vertex number(std::string_view word, std::uint32_t hash) {
    if (2 * size() >= slots_.size()) grow();
    Slot& slot = slots_[place_of(word, hash)];
    if (!slot.is_used()) {
      words_.emplace_back(word);
      slot = {hash, static_cast<Vertex>(size())};
    }
    return slot.count - 1;
  }

  struct Slot {
    std::uint32_t hash;
    Vertex count;  // Of the words up to this one.
    bool is_used() const { return count != 0; }
  };

  static std::uint32_t hash_of(std::string_view word) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(word));
  }

  std::size_t place_of(std::string_view word, std::uint32_t hash) const {
    for (std::size_t i = hash;; ++i) {
      const Slot slot = slots_[i &= slots_.size() - 1];
      if (!slot.is_used() || (slot.hash == hash && words_[slot.count - 1] == word)) return i;
    }
  }

  void grow() {
    std::vector<Slot> larger = large_array<Slot>(2 * slots_.size());
    for (const Slot slot : slots_) {
      if (!slot.is_used()) continue;
      std::size_t i = slot.hash;
      while (larger[i &= larger.size() - 1].is_used()) ++i;
      larger[i] = slot;
    }
    slots_ = std::move(larger);
    std::vector<std::string> moved;
    reserve_large(moved, slots_.size() / 2);
    moved.assign(std::move_iterator(words_.begin()), std::move_iterator(words_.end()));
    words_ = std::move(moved);
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::vector<std::string> words_;
};

}  // namespace halin::detail
