// Cycles, trees and subgraphs as printed values: vertices in order, edges, or an object with the
// keys that `halin witness` writes.
#include <algorithm>
#include <map>

#include "tables/row.hpp"
#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

// All its names are collected in one list, and each value is a stretch of that.
Witness object_in(const Printed& printed, const Value& object) {
  Witness witness{.names_its_parts = true};
  NameList list(printed.place(object));
  std::map<std::string, std::pair<std::size_t, std::size_t>> stretches;
  for (const Value& entry : object.items) {
    const std::string written = printed.name_of(entry[0]);
    const std::string key = is_among(written, "leaf-cycle hamiltonian-cycle") ? "cycle" : written;
    if (!is_among(key, "cycle leaves tree")) {
      printed.place(entry).fail(
          "the key {} does not belong to this kind of witness{}", excerpt(key),
          key == "format" ? "; for a certificate, use `verify certificate`" : "");
    }
    if (!entry[1].is_collection()) printed.fail_expecting("a list", entry[1]);
    const std::size_t start = list.size();
    if (key == "tree") {
      add_pairs(printed, entry[1].items, list);
    } else {
      for (const Value& vertex : entry[1].items) list.add(printed.name_of(vertex));
    }
    if (!stretches.emplace(key, std::pair(start, list.size())).second)
      printed.place(entry).fail("the key {} is repeated", excerpt(written));
  }
  const std::vector<Vertex> all = list.finish(witness.names);
  for (const auto& [key, stretch] : stretches) {
    const std::vector<Vertex> part(all.data() + stretch.first, all.data() + stretch.second);
    if (key == "cycle") witness.cycle = part;
    if (key == "leaves") witness.leaves = part;
    if (key == "tree") witness.edges = paired(part);
  }
  return witness;
}

// From each vertex to its neighbours, or to the one that follows it.
Witness dictionary_in(const Printed& printed, const Value& dictionary,
                      const WitnessReader& reader) {
  const std::string first = printed.name_of(dictionary[0][0]);
  const auto is_part = [&](const Value& entry) {
    return is_among(printed.name_of(entry[0]), "leaf-cycle tree");
  };
  if (std::ranges::all_of(dictionary.items, is_part) ||
      (!reader.is_vertex(first) && !to_integer(first)))
    return object_in(printed, dictionary);
  if (!dictionary[0][1].is_name()) {
    Listing listing = read_neighbour_lists(printed, dictionary);
    return {.names = std::move(listing.names), .edges = std::move(listing.arcs)};
  }
  Witness witness;
  NameList list(printed.place(dictionary));
  for (const Value& entry : dictionary.items) {
    if (is_among(entry[1].text, "None null")) continue;  // The root of a tree has no parent.
    for (const Value& end : entry.items) list.add(printed.name_of(end));
  }
  witness.edges = paired(list.finish(witness.names));
  return witness;
}

}  // namespace

void add_pairs(const Printed& printed, std::span<const Value> pairs, NameList& list) {
  for (const Value& pair : pairs) {
    if (pair.is_name()) {
      const std::vector<std::string_view> ends = split_at_dashes(pair.text);
      if (ends.size() != 2) printed.fail_expecting("an edge such as (0, 1)", pair);
      for (const std::string_view end : ends) list.add(end);
      continue;
    }
    // A label or a weight may follow. If only some have a third item, they are rather paths.
    if (pair.size() < 2 || pair.size() > (pair.is_collection() ? 3 : 2) ||
        pair.size() != pairs[0].size() || pair.is_dictionary())
      printed.fail_expecting("an edge such as (0, 1)", pair);
    for (const Value& end : pair.items.first(2)) list.add(printed.name_of(end));
  }
}

Witness vertices_or_edges_in(const Printed& printed, const Value& whole, WitnessShape wanted,
                             const WitnessReader& reader) {
  const auto is_vertex = [&](const Value& it) {
    return (it.is_name() || it.is_collection()) && reader.is_vertex(printed.name_of(it));
  };
  const Value* value = &whole;
  if (value->size() == 2 && is_vertices_and_edges(*value) && !is_vertex((*value)[0]))
    value = &(*value)[1];
  while (value->is_collection() && value->size() == 1 && (*value)[0].size() > 2)
    value = &(*value)[0];  // The only one found.
  if (value->is_dictionary()) return dictionary_in(printed, *value, reader);
  if (value->is_name())
    printed.fail_expecting("a list such as [0, 1, 2] or [(0, 1), (1, 2)]", *value);

  Witness witness;
  NameList list(printed.place(*value));
  if (value->size() == 0
          ? wanted == WitnessShape::subgraph
          : !is_vertex((*value)[0]) &&
                (!(*value)[0].is_name() || split_at_dashes((*value)[0].text).size() == 2)) {
    add_pairs(printed, value->items, list);
    witness.edges = paired(list.finish(witness.names));
    return witness;
  }
  for (const Value& vertex : value->items) list.add(printed.name_of(vertex));
  const bool is_set = value->kind == Value::Kind::set && wanted == WitnessShape::decomposition;
  (is_set ? witness.leaves : witness.cycle) = list.finish(witness.names);
  return witness;
}

}  // namespace halin::detail
