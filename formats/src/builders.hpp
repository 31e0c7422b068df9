// The two ways in which readers collect a listing: by numbers in a declared range, or by names.
// Both follow a Place that the reader moves on.
#pragma once

#include <limits>
#include <string>

#include <halin/detail/large_array.hpp>
#include <halin/detail/listing.hpp>
#include <halin/detail/text.hpp>

#include "word_table.hpp"

namespace halin::detail {

/// For formats that declare n, and number the vertices from 0 or from 1.
class NumberedBuilder {
 public:
  /// `first` is the number of the first vertex. If `may_differ`, the edges can show otherwise.
  NumberedBuilder(const Place& place, std::uint64_t vertex_count, Vertex first,
                  bool may_differ = false);

  void add_arc(std::uint64_t u, std::uint64_t v);

  /// Of the last arc.
  void add_weight(std::string_view text) {
    listing_.add_arc_data(ListedWeights::usual_key, text, place_);
  }
  void add_vertex_weight(std::uint64_t number, std::string_view text);
  ListedWeights& weights() { return listing_.weights; }

  std::size_t arc_count() const { return listing_.arcs.size(); }
  Listing finish(Repeats repeats);

 private:
  Vertex vertex(std::uint64_t number);

  const Place& place_;
  std::size_t vertex_count_;
  Vertex usual_first_;
  Vertex first_;
  bool is_settled_;
  bool has_vertex_weights_ = false;  // They are kept by the vertices' numbers.
  Listing listing_;
};

/// For formats with names. If all are numbers the vertices come in their order, and otherwise in
/// the order of first appearance.
class NamedBuilder {
 public:
  explicit NamedBuilder(const Place& place) : place_(place) {}

  void add_vertex(std::string_view name);
  void add_arc(std::string_view u, std::string_view v);

  /// The same as add_arc() on the numbers' digits.
  void add_arc(std::uint64_t u, std::uint64_t v) {
    if (std::max(u, v) >= wide || u == v || has_words()) return add_any_arc(u, v);
    std::vector<Edge>& arcs = listing_.arcs;
    if (arcs.size() == arcs.capacity()) arcs = detail::large_copy(arcs, 4 * arcs.size());
    arcs.push_back({static_cast<Vertex>(u), static_cast<Vertex>(v)});
  }

  bool wants_data() const { return place_.source->weight_request.has_value(); }

  /// Of the last arc.
  void add_data(std::string_view key, std::string_view text) {
    listing_.add_arc_data(key, text, place_);
  }

  std::size_t arc_count() const { return listing_.arcs.size(); }
  Listing finish(Repeats repeats);

 private:
  // While all names are numbers, an end of an arc is its number, or `wide` plus an index of wide_.
  static constexpr Vertex wide = Vertex{1} << 31U;

  bool has_words() const { return words_.size() > 0; }
  void add_any_arc(std::uint64_t u, std::uint64_t v);
  void note_loop();
  Vertex end_for(std::uint64_t number);
  std::uint64_t number_of(Vertex end) const { return end < wide ? end : wide_[end - wide]; }
  Vertex word(std::string_view name);
  void number_waiting_ends();
  void turn_numbers_into_words();
  Names rank_small_numbers(Vertex highest);
  Names rank_any_numbers();
  void note_doubtful_words() const;
  Names decode_words();

  const Place& place_;
  Listing listing_;
  std::vector<std::uint64_t> wide_;
  std::vector<std::pair<Vertex, std::size_t>> lone_ends_;  // With the number of arcs before each.
  WordTable words_;
  std::array<std::string, 64> waiting_;  // The ends of the last arcs, to be numbered together.
  std::size_t waiting_count_ = 0;
};

/// Adds the vertices that a file counts and no edge has. Only numbers from 0 or 1 can show which.
void declare_vertices(Listing& listing, std::uint64_t n, const Place& place,
                      Vertex usual_first = 0);

}  // namespace halin::detail
