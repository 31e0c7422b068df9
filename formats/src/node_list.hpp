// For formats whose nodes are declared, with an id and attributes, and whose edges refer to the
// ids.
#pragma once

#include <functional>
#include <map>

#include <halin/detail/listing.hpp>

#include "word_table.hpp"

namespace halin::detail {

class NodeList {
 public:
  /// It follows a Place that the reader moves on.
  explicit NodeList(const Place& place) : place_(place) {}

  void add_node(std::string_view id);

  /// Whether an attribute of a node is worth passing on.
  bool wants(std::string_view key) const { return wants_data() || may_name(key); }

  /// Whether any attribute is, of a node or an edge, since it may be a weight.
  bool wants_data() const { return place_.source->weight_request.has_value(); }

  /// Of the last node.
  void add_attribute(std::string_view key, std::string_view value);

  /// The nodes may be declared later.
  void add_edge(std::string_view source, std::string_view target);

  /// Of the last edge.
  void add_edge_data(std::string_view key, std::string_view text) {
    listing_.add_arc_data(key, text, place_);
  }
  ListedWeights& weights() { return listing_.weights; }

  /// An id has a number from when it is first met, whether or not a node has it.
  Vertex intern(std::string_view id);
  void add_edge(Vertex source, Vertex target);
  const std::string& id_at(Vertex number) const { return ids_.words()[number]; }
  bool is_declared(Vertex number) const { return uses_[number].is_declared; }
  Vertex number_of_node(std::size_t index) const { return declared_[index]; }

  bool has(const std::string& id) const { return ids_.contains(id) && is_declared(ids_.find(id)); }
  std::size_t node_count() const { return declared_.size(); }

  /// The vertices are called by the attribute that the options give; or by the first of the `usual`
  /// ones that names them all; or by their ids, which `spell` may turn into names.
  Listing finish(Repeats repeats, std::initializer_list<std::string_view> usual = {},
                 const std::function<std::string(const std::string&)>& spell = nullptr);

 private:
  struct FirstMention {
    std::size_t position;  // Where it is first used.
    bool is_declared = false;
  };
  using Values = std::vector<std::string>;  // For each node in turn; empty if it has none.

  bool may_name(std::string_view key) const;
  std::string flaw_of(std::string_view key) const;
  Values names(std::initializer_list<std::string_view> usual,
               const std::function<std::string(const std::string&)>& spell);

  const Place& place_;
  WordTable ids_;
  std::vector<FirstMention> uses_;  // Of each id.
  std::vector<Vertex> declared_;
  std::map<std::string, Values, std::less<>> attributes_;
  Listing listing_;
};

}  // namespace halin::detail
