#include "keyed_lists.hpp"

#include <algorithm>
#include <set>

#include "tables/header.hpp"

namespace halin::detail {

void KeyedLists::add_key(std::string_view key) { builder_.add_vertex(keys_.emplace_back(key)); }

std::string KeyedLists::other_meaning(const Listing& listing, bool must_be_closed) const {
  const Names& names = listing.names;
  const std::vector<Edge>& arcs = listing.arcs;
  const auto is_bit = [&names](Edge arc) { return names[arc.v] == "0" || names[arc.v] == "1"; };
  if (keys_.size() > 2 && arcs.size() == keys_.size() * keys_.size() &&
      std::ranges::all_of(arcs, is_bit))
    return "the rows of a matrix";
  if (keys_.size() == names.size() || arcs.empty()) return "";
  if (must_be_closed) return "attributes, since not all of their keys are vertices";

  const NameIndex index(names);
  std::vector<bool> is_key(names.size());
  for (const std::string& key : keys_) is_key[index.find(key).value_or(0)] = true;
  if (std::ranges::any_of(arcs, [&is_key](Edge arc) { return is_key[arc.v]; })) return "";

  // No neighbour has a list of its own, which in a graph means one side of a bipartite one.
  const auto is_field = [](const std::string& key) {
    return is_among(lower_case(key), "nodes vertices edges links data adjacency matrix");
  };
  Row row;
  for (const std::string& key : keys_) row.push_back(key);
  const bool has_repeats = Graph(names.size(), arcs).edge_count() < arcs.size();
  if (std::ranges::any_of(keys_, is_field) || ends_named_by(row) ||
      (keys_.size() == 2 && are_twins(row[0], row[1]) && !to_real(row[0]) && row[0] != "a") ||
      (has_repeats && arcs.size() % keys_.size() == 0)) {
    return "the fields of a record, or the columns of a table";
  }
  const auto has_weight = [&](Edge arc) {
    const std::string name = names[arc.v];
    const std::size_t end = name.find_first_of("(,:=", 1);
    return end != std::string::npos && kind_of(names[arc.u]) != CellKind::tuple;
  };
  // In "Tree: a-b, b-c", one edge starts where another ends.
  std::set<std::string> starts, ends;
  for (const Edge arc : arcs) {
    const std::string name = names[arc.v];
    const std::vector<std::string_view> pieces = split_at_dashes(name);
    for (std::size_t i = 1; i < pieces.size(); ++i) {
      starts.emplace(pieces[i - 1]);
      ends.emplace(pieces[i]);
    }
  }
  const bool are_edges =
      std::ranges::any_of(ends, [&starts](const std::string& it) { return starts.contains(it); });
  return are_edges || std::ranges::all_of(arcs, has_weight) ? "edges, or neighbours with weights"
                                                            : "";
}

Listing KeyedLists::finish(Repeats repeats, bool must_be_closed) {
  Listing listing = builder_.finish(repeats);
  const std::string meaning =
      place_.source->options.format.empty() ? other_meaning(listing, must_be_closed) : "";
  if (!meaning.empty())
    place_.fail("these lists do not look like neighbours, but like {}", meaning);
  return listing;
}

}  // namespace halin::detail
