// Embeddings as printed values: rotations, half-edges that name the next one, or faces. The shape
// alone says which it is, and never whether it would verify.
#include <algorithm>
#include <map>
#include <set>

#include "rotations.hpp"
#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

constexpr std::string_view expected_embedding =
    "an embedding such as {0: [1, 2], 1: [2, 0], 2: [0, 1]}";

// `list` has the vertex, a neighbour and the next neighbour of each turn.
Witness embedding_of_turns(NameList& list) {
  Witness witness;
  const std::vector<Vertex> all = list.finish(witness.names);
  std::vector<RotationEntry> turns;
  for (std::size_t i = 0; i < all.size(); i += 3) turns.push_back({all[i], all[i + 1], all[i + 2]});
  if (const std::optional<Vertex> v = put_in_rotation_order(turns))
    witness.flaw = "the half-edges around vertex " + printable(witness.names[*v]) +
                   " do not follow each other in one cycle";
  witness.edges.emplace();
  for (const RotationEntry turn : turns) witness.edges->push_back({turn.vertex, turn.neighbour});
  return witness;
}

// networkx: {0: {1: {'cw': 2, 'ccw': 3}, ...}, ...}, or [(0, 1, {'cw': 2, 'ccw': 3}), ...]. Each
// link is a turn, and two may be the same.
Witness half_edges_in(const Printed& printed, const Value& value) {
  std::set<std::array<std::string, 3>> turns;
  const auto add = [&](const Value& tail, const Value& head, const Value& links) {
    const std::string v = printed.name_of(tail), w = printed.name_of(head);
    bool has_link = false;
    for (const Value& link : links.is_dictionary() ? links.items : std::span<const Value>()) {
      const std::string key = printed.name_of(link[0]);
      if (key == "cw") turns.insert({v, w, printed.name_of(link[1])});
      if (key == "ccw") turns.insert({v, printed.name_of(link[1]), w});
      has_link = has_link || key == "cw" || key == "ccw";
    }
    if (!has_link) printed.fail_expecting("the data of a half-edge, such as {'cw': 2}", links);
  };
  for (const Value& item : value.items) {
    if (value.is_dictionary() ? item[1].size() > 0 && !item[1].is_dictionary() : item.size() != 3)
      printed.fail_expecting(expected_embedding, item);
    if (!value.is_dictionary()) {
      add(item[0], item[1], item[2]);
      continue;
    }
    for (const Value& half_edge : item[1].items) add(item[0], half_edge[0], half_edge[1]);
  }
  NameList list(printed.place(value));
  for (const auto& turn : turns) {
    for (const std::string& name : turn) list.add(name);
  }
  return embedding_of_turns(list);
}

using NameLists = std::vector<std::vector<std::string>>;

Witness faces_in(NameLists faces, const Place& place) {
  NameList list(place);
  std::map<std::pair<std::string_view, std::string_view>, int> uses;
  for (std::vector<std::string>& face : faces) {
    if (face.size() > 1 && face.front() == face.back()) face.pop_back();
    for (std::size_t i = 0, k = face.size(); i < k; ++i) {
      for (const std::size_t at : {i + 1, i, i + 2}) list.add(face[at % k]);
      ++uses[{face[i], face[(i + 1) % k]}];
    }
  }
  const auto is_used_twice = [&uses](const auto& use) {
    const auto reverse = uses.find({use.first.second, use.first.first});
    return use.second + (reverse == uses.end() ? 0 : reverse->second) == 2;
  };
  if (std::ranges::all_of(uses, is_used_twice) &&
      std::ranges::any_of(uses, [](const auto& use) { return use.second == 2; }))
    place.fail(
        "these faces are not all listed in the same direction; list each edge once in each "
        "direction");
  return embedding_of_turns(list);
}

// Sage's faces: each is a list of the half-edges along it.
Witness faces_of_half_edges_in(const Printed& printed, const Value& value) {
  NameLists faces;
  for (const Value& face : value.items) {
    std::vector<std::string>& vertices = faces.emplace_back();
    for (std::size_t i = 0; i < face.size(); ++i) {
      const Value &half_edge = face[i], &next = face[(i + 1) % face.size()];
      if (half_edge.size() != 2 || next.size() != 2)
        printed.fail_expecting("a face such as [(0, 1), (1, 2), (2, 0)]", face);
      if (printed.name_of(half_edge[1]) != printed.name_of(next[0]))
        return {.flaw = "a face is not a closed walk: " + printable(excerpt(face.text))};
      vertices.push_back(printed.name_of(half_edge[0]));
    }
  }
  return faces_in(std::move(faces), printed.place(value));
}

// List i is that of the ith vertex. Numbers up to n are positions, from 0 or as GAP has them.
Witness rotations_of(const NameLists& lists, const NamedGraph* graph, const Place& place) {
  std::set<std::string> heads;
  for (const auto& list : lists) heads.insert(list.begin(), list.end());
  const auto is_position = [&lists](const std::string& name) {
    return to_integer(name).value_or(~0ULL) <= lists.size();
  };
  const bool has_names = graph != nullptr && graph->names.size() == lists.size() &&
                         !std::ranges::all_of(heads, is_position);
  const Vertex first = !heads.contains("0") && heads.contains(std::to_string(lists.size())) ? 1 : 0;
  NameList list(place);
  for (Vertex u = 0; u < lists.size(); ++u) {
    for (const std::string& v : lists[u]) {
      list.add(has_names ? graph->names[u] : std::to_string(u + first));
      list.add(v);
    }
  }
  Witness witness{.first_position = has_names ? std::nullopt : std::optional(first),
                  .vertex_count = lists.size()};
  witness.edges = paired(list.finish(witness.names));
  return witness;
}

// Whether each list holds the neighbours of its vertex, if the lists are rotations.
bool lists_neighbours(const Witness& rotations, const NamedGraph& named) {
  std::set<std::pair<std::string, std::string>> arcs;
  for (const auto [u, v] : *rotations.edges) arcs.emplace(rotations.names[u], rotations.names[v]);
  const Names names =
      rotations.first_position ? Names(named.names.size(), *rotations.first_position) : named.names;
  return arcs.size() == 2 * named.graph.edge_count() &&
         std::ranges::all_of(named.graph.edges(), [&](Edge edge) {
           return arcs.contains({names[edge.u], names[edge.v]}) &&
                  arcs.contains({names[edge.v], names[edge.u]});
         });
}

}  // namespace

Witness rotations_in(const Printed& printed, const Value& value, const WitnessReader& reader) {
  const auto has_data = [](const Value& entry) {
    return entry[1].is_dictionary() && std::ranges::any_of(entry[1].items, [](const Value& it) {
             return it[1].is_name() || it[1].size() > 0;
           });
  };
  if (value.is_dictionary() && std::ranges::any_of(value.items, has_data))
    return half_edges_in(printed, value);
  if (value.is_dictionary() || (value.kind == Value::Kind::set && value.size() == 0)) {
    Listing listing = read_neighbour_lists(printed, value);
    return {.names = std::move(listing.names), .edges = std::move(listing.arcs)};
  }
  if (!value.is_collection() || !std::ranges::all_of(value.items, &Value::is_collection))
    printed.fail_expecting(expected_embedding, value);
  if (value.size() > 0 && value[0].size() == 3 && value[0][2].is_dictionary())
    return half_edges_in(printed, value);
  if (value.size() > 0 && value[0].size() > 0 && value[0][0].size() == 2 &&
      (!value[0][0].is_collection() || !reader.is_vertex(printed.name_of(value[0][0]))))
    return faces_of_half_edges_in(printed, value);

  NameLists lists;
  for (const Value& list : value.items) {
    lists.emplace_back();
    for (const Value& vertex : list.items) lists.back().push_back(printed.name_of(vertex));
  }
  const NamedGraph* const graph = reader.next_graph();
  const Place& place = printed.place(value);
  if (graph != nullptr && lists.size() != graph->names.size()) {
    if (lists.size() > 2 &&
        std::ranges::all_of(lists, [](const auto& list) { return list.size() == 2; }))
      printed.fail_expecting(expected_embedding, value);
    return faces_in(std::move(lists), place);
  }
  Witness rotations = rotations_of(lists, graph, place);
  if (graph == nullptr || lists_neighbours(rotations, *graph)) return rotations;
  Witness faces = faces_in(std::move(lists), place);  // A wheel has as many faces as vertices.
  return faces.flaw.empty() ? faces : rotations;
}

}  // namespace halin::detail
