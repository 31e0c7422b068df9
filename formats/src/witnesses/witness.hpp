// What the readers of witnesses share.
#pragma once

#include <halin/detail/witness_readers.hpp>

#include "builders.hpp"
#include "text/literal.hpp"

namespace halin::detail {

/// Collects names in order, and numbers them at the end.
class NameList {
 public:
  explicit NameList(const Place& place) : builder_(place) {}
  void add(std::string_view name) {
    builder_.add_arc(name, name);
    ++size_;
  }
  std::size_t size() const { return size_; }

  /// Sets `names`, and returns the index there of each name that was added.
  std::vector<Vertex> finish(Names& names) {
    Listing listing = builder_.finish(Repeats::normal);
    names = std::move(listing.names);
    std::vector<Vertex> indices;
    indices.reserve(size_);
    for (const Edge arc : listing.arcs) indices.push_back(arc.u);
    return indices;
  }

 private:
  NamedBuilder builder_;
  std::size_t size_ = 0;
};

/// Calls `read_end` twice for each item of a list.
template <class ReadEnd>
void read_pairs(Literal& literal, ReadEnd read_end) {
  literal.items([&] {
    std::size_t ends = 0;
    literal.items([&] {
      read_end();
      ++ends;
    });
    if (ends != 2) literal.place().fail("an edge has 2 ends, not {}", ends);
  });
}

/// The edges of a list that has their ends in turn.
std::vector<Edge> paired(std::span<const Vertex> ends);

// The forms that a witness may have.
void read_literals(const WitnessReader& reader, bool has_bags = false);
void read_tours(const WitnessReader& reader);
void read_counted_tour(const WitnessReader& reader);
void read_nauty_cycles(const WitnessReader& reader);

/// Names between blanks, perhaps in quotes, as `halin witness` writes them: a witness to a line.
bool starts_with_line_of_names(const WitnessReader& reader);
void read_lines_of_names(const WitnessReader& reader);

/// Takes each line `null`, `None` or `no` as a missing witness: now, and after each one that is
/// emitted. `reader` must outlive the result.
WitnessReader with_absences(const WitnessReader& reader);

/// A list of names; or of edges, if its first item is a pair that names no vertex.
Witness witness_of_items(std::span<const std::string> items, const WitnessReader& reader,
                         const Place& place);

}  // namespace halin::detail
