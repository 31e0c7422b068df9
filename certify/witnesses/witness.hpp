// What the readers of witnesses share.
#pragma once

#include <functional>
#include <optional>

#include <halin/detail/witness.hpp>

#include "formats/builders.hpp"
#include "io/input.hpp"

namespace halin::detail {

/// What the readers of witnesses work with.
struct WitnessReader {
  Input& input;
  std::function<void(Witness)> emit;
  /// Whether the next graph has a vertex of this name, which tells an edge (0, 1) from a vertex.
  std::function<bool(std::string_view)> is_vertex;
};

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

/// The edges of a list that has their ends in turn.
std::vector<Edge> paired(std::span<const Vertex> ends);

/// Cycles, sets of vertices and sets of edges, in any form.
void read_vertices_or_edges(const WitnessReader& reader);
void read_rotations(const WitnessReader& reader);
void read_bags(const WitnessReader& reader);

// The forms that those choose among.
void read_literals(const WitnessReader& reader, bool has_bags = false);
void read_tours(const WitnessReader& reader);
void read_nauty_cycles(const WitnessReader& reader);

/// A list of names; or of edges, if its first item is a pair that names no vertex.
Witness witness_of_items(std::span<const std::string> items, const WitnessReader& reader,
                         const Place& place);

}  // namespace halin::detail
