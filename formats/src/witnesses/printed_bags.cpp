// Tree decompositions as printed values: the object that `halin witness` writes, or a graph whose
// vertices are the bags, as networkx and Sage have it.
#include <algorithm>
#include <map>
#include <set>

#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

class Bags {
 public:
  Bags(const Printed& printed, const Value& value)
      : printed_(printed), list_(printed.place(value)) {}

  Vertex small_number(const Value& value) const {
    const std::optional<std::uint64_t> number =
        value.is_name() ? to_integer(printed_.name_of(value)) : std::nullopt;
    if (!number || *number > Graph::max_vertices) printed_.fail_expecting("a number", value);
    return static_cast<Vertex>(*number);
  }

  void read_object(const Value& object) {
    std::set<std::string> keys;
    for (const Value& entry : object.items) {
      const std::string key = printed_.name_of(entry[0]);
      if (!is_among(key, "width bags tree") || !keys.insert(key).second ||
          (key != "width" && !entry[1].is_collection()))
        printed_.fail_expecting(R"(each of the keys "width", "bags" and "tree" once)", entry);
      if (key == "width") witness.width = small_number(entry[1]);
      for (const Value& item : entry[1].items) {
        if (key == "bags") add(names_in(item));
        if (key == "tree" && item.size() != 2) printed_.fail_expecting("a pair of bags", item);
        if (key == "tree")
          witness.bag_tree.push_back({small_number(item[0]), small_number(item[1])});
      }
    }
  }

  // From each bag to its neighbours, or to a dictionary of them.
  void read_neighbours(const Value& dictionary) {
    for (const Value& entry : dictionary.items) {
      const Vertex bag = number_of(entry[0]);
      if (entry[1].is_name()) printed_.fail_expecting("a list of bags", entry[1]);
      for (const Value& other : entry[1].items)
        join(bag, number_of(entry[1].is_dictionary() ? other[0] : other));
    }
  }

  void read_edges(const Value& list) {
    if (list.size() == 0)
      printed_.fail_expecting("a dictionary, since a tree of one bag has no edge", list);
    for (const Value& edge : list.items) {
      if (!edge.is_collection() || edge.size() < 2 || edge.size() > 3 || edge[0].is_name())
        printed_.fail_expecting("an edge between bags, such as ({0, 1}, {1, 2})", edge);
      const Vertex bag = number_of(edge[0]);
      join(bag, number_of(edge[1]));
    }
  }

  Witness finish() {
    witness.bags = VertexLists(list_.finish(witness.names), std::move(ends_));
    return std::move(witness);
  }

  Witness witness;

 private:
  std::vector<std::string> names_in(const Value& bag) const {
    if (!bag.is_collection()) printed_.fail_expecting("a bag such as {0, 1}", bag);
    std::vector<std::string> names;
    for (const Value& vertex : bag.items) names.push_back(printed_.name_of(vertex));
    return names;
  }

  void add(const std::vector<std::string>& bag) {
    for (const std::string& name : bag) list_.add(name);
    ends_.push_back(list_.size());
  }

  // A set may be printed in another order each time.
  Vertex number_of(const Value& bag) {
    std::vector<std::string> names = names_in(bag);
    std::ranges::sort(names);
    const auto [found, is_new] =
        numbers_.emplace(std::move(names), static_cast<Vertex>(ends_.size()));
    if (is_new) add(found->first);
    return found->second;
  }

  void join(Vertex a, Vertex b) {
    if (joined_.insert(std::minmax(a, b)).second) witness.bag_tree.push_back({a, b});
  }

  const Printed& printed_;
  NameList list_;
  std::vector<std::size_t> ends_;
  std::map<std::vector<std::string>, Vertex> numbers_;
  std::set<std::pair<Vertex, Vertex>> joined_;
};

}  // namespace

Witness bags_in(const Printed& printed, const Value& whole) {
  Bags bags(printed, whole);
  const bool has_width =
      whole.is_collection() && whole.size() == 2 && whole[0].is_name();  // As networkx returns it.
  if (has_width) bags.witness.width = bags.small_number(whole[0]);
  const Value& value = has_width ? whole[1] : whole;
  if (!value.is_dictionary()) {
    bags.read_edges(value);
  } else if (value[0][0].is_name()) {
    bags.read_object(value);
  } else {
    bags.read_neighbours(value);
  }
  return bags.finish();
}

}  // namespace halin::detail
