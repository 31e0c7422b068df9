#include "node_list.hpp"

#include <unordered_set>
#include <utility>

#include "builders.hpp"

namespace halin::detail {

Vertex NodeList::intern(std::string_view id) {
  const Vertex v = ids_.number(id);
  if (uses_.size() < place_.within_limit(ids_.size())) uses_.push_back({place_.position});
  return v;
}

void NodeList::add_node(std::string_view id) {
  declared_.push_back(intern(id));
  if (std::exchange(uses_[declared_.back()].is_declared, true))
    place_.fail("two nodes have the id {}", printable(id));
}

bool NodeList::may_name(std::string_view key) const {
  const std::string& named = place_.source->options.names;
  return named.empty() ? is_among(key, "name label Name Label") : key == named;
}

void NodeList::add_attribute(std::string_view key, std::string_view value) {
  listing_.weights.add(Weighted::vertices, declared_.size() - 1, key, value, place_);
  if (!may_name(key)) return;
  Values& values = attributes_[std::string(key)];
  values.resize(declared_.size());
  values.back() = value;
}

void NodeList::add_edge(std::string_view source, std::string_view target) {
  const Vertex first = intern(source);
  add_edge(first, intern(target));
}

void NodeList::add_edge(Vertex source, Vertex target) {
  listing_.arcs.push_back({source, target});
  if (source == target && listing_.first_loop_position == 0)
    listing_.first_loop_position = place_.position;
}

// Why an attribute cannot name the vertices; empty if it can.
std::string NodeList::flaw_of(std::string_view key) const {
  const auto found = attributes_.find(key);
  if (found == attributes_.end()) return "no node has that attribute";
  std::unordered_set<std::string_view> seen;
  for (std::size_t i = 0; i < declared_.size(); ++i) {
    const Values& values = found->second;
    if (i >= values.size() || values[i].empty())
      return "the node " + excerpt(ids_.words()[declared_[i]]) + " lacks it";
    if (!seen.insert(values[i]).second) return "two nodes have " + excerpt(values[i]);
  }
  return "";
}

NodeList::Values NodeList::names(std::initializer_list<std::string_view> usual,
                                 const std::function<std::string(const std::string&)>& spell) {
  const Place file{place_.source};
  const std::string& named = place_.source->options.names;
  if (!named.empty() && !declared_.empty() && (named != "id" || attributes_.contains(named))) {
    if (const std::string flaw = flaw_of(named); !flaw.empty())
      file.fail("the attribute {} cannot name the vertices: {}", excerpt(named), flaw);
    return std::move(attributes_[named]);
  }
  for (const std::string_view key : usual) {
    if (flaw_of(key).empty()) return std::move(attributes_.find(key)->second);
  }
  Values ids;
  ids.reserve(declared_.size());
  for (const Vertex v : declared_) ids.push_back(spell ? spell(ids_.words()[v]) : ids_.words()[v]);
  for (const auto& [key, values] : attributes_) {
    if (values != ids && flaw_of(key).empty())
      file.note_with({Suggestion::Action::name_by, key}, "the vertices are named by their ids");
  }
  return ids;
}

Listing NodeList::finish(Repeats repeats, std::initializer_list<std::string_view> usual,
                         const std::function<std::string(const std::string&)>& spell) {
  for (const Edge arc : listing_.arcs) {
    for (const Vertex v : {arc.u, arc.v}) {
      if (!is_declared(v))
        Place{place_.source, uses_[v].position}.fail("no node has the id {}", printable(id_at(v)));
    }
  }
  // A loop for each node shows where the builder puts it.
  NamedBuilder builder(place_);
  for (const std::string& name : names(usual, spell)) builder.add_arc(name, name);
  Listing ordered = builder.finish(repeats);
  if (ordered.names.size() != declared_.size())
    Place{place_.source}.fail("two nodes have ids that are spelled alike");
  std::vector<Vertex> vertex_of(ids_.size());
  for (std::size_t i = 0; i < declared_.size(); ++i) vertex_of[declared_[i]] = ordered.arcs[i].u;
  for (Edge& arc : listing_.arcs) arc = {vertex_of[arc.u], vertex_of[arc.v]};
  if (wants_data()) {
    std::vector<Vertex> vertex_of_node;
    vertex_of_node.reserve(declared_.size());
    for (const Edge loop : ordered.arcs) vertex_of_node.push_back(loop.u);
    listing_.weights.renumber(Weighted::vertices, vertex_of_node);
  }
  listing_.names = std::move(ordered.names);
  listing_.repeats = repeats;
  return std::move(listing_);
}

}  // namespace halin::detail
