// The one way in which weights get through a reader. A reader passes on each datum of an arc or of
// a vertex, as a key and a text. The request of the source decides which of them are weights, and
// without a request nothing is kept.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <halin/detail/place.hpp>

namespace halin::detail {

class ListedWeights {
 public:
  /// The key of a weight in a format that gives it no name.
  static constexpr std::string_view usual_key = "weight";

  /// `index` is that of an arc of the listing, or of a vertex. An empty text is a missing value.
  void add(Weighted of, std::size_t index, std::string_view key, std::string_view text,
           const Place& place) {
    if (place.source->weight_request) add_on_request(of, index, key, text, place);
  }

  /// For a format that defines the weight of an item that has none.
  void let_missing_be_one() { missing_is_one_ = true; }

  /// Moves the weight of each item i to `new_index[i]`, if such items have weights.
  void renumber(Weighted of, std::span<const Vertex> new_index);

  /// Drops the weights of the loops, which the listing is about to lose.
  void drop_loops(std::span<const Edge> arcs);

  /// The weights that were requested, or none if the graph is unweighted. `arcs` are those of the
  /// listing. Fails if a weight is missing or in doubt.
  Weights of_graph(const NamedGraph& named, std::span<const Edge> arcs, const Place& place) const;

 private:
  struct Entry {
    std::optional<Weight> weight = {};
    std::size_t position = 0;
  };

  void add_on_request(Weighted of, std::size_t index, std::string_view key, std::string_view text,
                      const Place& place);
  void keep(std::size_t index, std::string_view text, const Place& place);
  void pass_over(Weighted of, std::string_view key, std::string_view text, const Place& place);
  void require_unweighted(const Place& place) const;
  std::optional<Weight> weight_at(std::size_t index) const;
  Place place_of(std::size_t index, const Place& graph) const;
  Weights of_edges(const NamedGraph& named, std::span<const Edge> arcs, const Place& place) const;

  Weighted of_ = Weighted::edges;
  std::vector<Entry> entries_;
  std::vector<std::string> other_keys_;  // The first few that were not asked for, and have numbers.
  std::string doubtful_key_;             // The first that has digits, but no number.
  bool has_decimal_point_ = false, has_decimal_comma_ = false;
  bool missing_is_one_ = false;
};

/// Fails, and suggests reading the graph without its weights.
[[noreturn]] void refuse_weights(const Place& place, std::string cause);

}  // namespace halin::detail
