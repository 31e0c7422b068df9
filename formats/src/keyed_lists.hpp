// For formats in which each vertex is the key of a list: `a: b c`, or {a: [b, c]}. Much else has
// that shape too, such as the columns of a table or the rows of a matrix.
#pragma once

#include <string>
#include <vector>

#include "builders.hpp"

namespace halin::detail {

class KeyedLists {
 public:
  explicit KeyedLists(const Place& place) : place_(place), builder_(place) {}

  void add_key(std::string_view key);
  void add_neighbour(std::string_view name) { builder_.add_arc(keys_.back(), name); }
  NamedBuilder& builder() { return builder_; }

  /// Fails if the lists seem to hold something else than neighbours, unless the user has named the
  /// format. If `must_be_closed`, each neighbour must be a key.
  Listing finish(Repeats repeats, bool must_be_closed = false);

 private:
  std::string other_meaning(const Listing& listing, bool must_be_closed) const;

  const Place& place_;
  NamedBuilder builder_;
  std::vector<std::string> keys_;
};

}  // namespace halin::detail
