// GraphML. Nodes and edges come in any order, and graphs may nest.
#include <array>
#include <deque>
#include <limits>
#include <map>

#include "documents/xml.hpp"
#include "node_list.hpp"

namespace halin::detail {
namespace {

// yEd keeps a label deep inside the data.
std::string_view yed_label(pugi::xml_node data, bool is_of_edge) {
  const std::string_view name = is_of_edge ? "EdgeLabel" : "NodeLabel";
  return data.find_node([name](pugi::xml_node it) { return local_name(it) == name; }).child_value();
}

// Comments and CDATA cut a text into pieces.
std::string text_of(pugi::xml_node element) {
  std::string text;
  for (const pugi::xml_node piece : element.children()) text += piece.value();
  return text;
}

class GraphmlReader : public pugi::xml_tree_walker {
 public:
  GraphmlReader(XmlFile& file, pugi::xml_node graph)
      : file_(file), graph_(graph), nodes_(file.place(graph)) {
    for (const pugi::xml_node key : graph.parent().children()) {
      const char* const id = key.attribute("id").value();
      if (local_name(key) != "key") continue;
      key_names_[id] = key.attribute("attr.name").as_string(id);
      const pugi::xml_node value =
          key.find_child([](pugi::xml_node it) { return local_name(it) == "default"; });
      if (value) defaults_.push_back({id, key.attribute("for").as_string("all"), text_of(value)});
    }
  }

  Listing read() {
    is_directed_ = graph_.attribute("edgedefault").value() == std::string_view("directed");
    // The edges go from the tree first, so that their memory can hold the names of the nodes.
    for (pugi::xml_node element = graph_.first_child(); element;) {
      const pugi::xml_node edge = std::exchange(element, element.next_sibling());
      if (local_name(edge) != "edge" ||
          edge.find_child([](pugi::xml_node it) { return local_name(it) != "data"; }))
        continue;
      visit(edge, 0);
      graph_.remove_child(edge);
    }
    graph_.traverse(*this);
    for (const auto& [source, target] : edges_) {
      file_.place(source);
      nodes_.add_edge(source, target);
    }
    if (is_directed_) note_directions(file_.place(graph_));
    return nodes_.finish(repeats_in(is_directed_));
  }

 private:
  bool for_each(pugi::xml_node& element) override {
    visit(element, depth());
    return true;
  }

  void visit(pugi::xml_node element, int level) {
    // What is inside <data> belongs to some application, whatever its elements are called.
    if (level <= foreign_depth_) foreign_depth_ = std::numeric_limits<int>::max();
    if (level > foreign_depth_) return;
    const std::string_view name = local_name(element);
    if (name == "data") foreign_depth_ = level;
    if (name == "node") add_node(element);
    if (name == "edge") add_edge(element);
    if (name == "graph") file_.place(element).note("nested graphs are merged into the outer graph");
    if (name == "hyperedge")
      file_.place(element).fail("this is a hyperedge, and halin reads only ordinary graphs");
    if (name == "locator")
      file_.place(element).fail("this locator refers to another file, which halin does not read");
    is_directed_ = is_directed_ || element.attribute("directed").as_bool();
  }

  void for_each_datum(pugi::xml_node element, const auto& take) {
    for (const auto& [id, domain, text] : defaults_) {
      const bool applies = domain == "all" || domain == local_name(element);
      if (applies && !element.find_child_by_attribute("key", id)) take(key_names_[id], text);
    }
    for (const pugi::xml_node data : element.children()) {
      if (local_name(data) != "data") continue;
      const std::string_view key = data.attribute("key").value();
      const auto found = key_names_.find(key);
      take(found == key_names_.end() ? key : found->second, text_of(data));
      const std::string_view label = yed_label(data, local_name(element) == "edge");
      if (!label.empty()) take("label", label);
    }
  }

  void add_node(pugi::xml_node node) {
    nodes_.add_node(file_.attribute(node, "id"));
    for_each_datum(node, [this](auto key, const auto& text) { nodes_.add_attribute(key, text); });
  }

  void add_edge(pugi::xml_node edge) {
    edges_.push_back({file_.attribute(edge, "source"), file_.attribute(edge, "target")});
    if (!nodes_.wants_data()) return;
    for_each_datum(edge, [&](auto key, const auto& text) {
      nodes_.weights().add(Weighted::edges, edges_.size() - 1, key, text, file_.place(edge));
    });
  }

  struct Default {
    const char* id;
    std::string_view domain;
    std::string text;
  };

  XmlFile& file_;
  pugi::xml_node graph_;
  NodeList nodes_;
  std::map<std::string_view, std::string_view> key_names_;
  std::vector<Default> defaults_;
  std::deque<std::array<std::string_view, 2>> edges_;
  int foreign_depth_ = std::numeric_limits<int>::max();
  bool is_directed_ = false;
};

void read_graphml(Reader& reader) {
  read_xml(reader, "graphml",
           [](XmlFile& file, pugi::xml_node graph) { return GraphmlReader(file, graph).read(); });
}

// Any XML but GEXF comes here, to be read or refused by its root.
bool sniff_graphml(const Sample& sample) {
  return !xml_root(sample).empty() && xml_root(sample) != "gexf";
}

void write_graphml(Output& out, const Writing& it) {
  it.refuse_names([](std::string_view name) { return !is_xml_text(name); }, "XML");
  out << R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <graph edgedefault="undirected">
)";
  for (Vertex v = 0; v < it.graph.vertex_count(); ++v)
    out << "    <node id=\"" << xml_text(it.names[v]) << "\"/>\n";
  for (const auto [u, v] : it.graph.edges()) {
    out << "    <edge source=\"" << xml_text(it.names[u]) << "\" target=\"" << xml_text(it.names[v])
        << "\"/>\n";
  }
  out << "  </graph>\n</graphml>\n";
}

}  // namespace

extern const Format graphml_format{.name = "graphml",
                                   .extensions = "graphml xml",
                                   .has_attributes = true,
                                   .sniff = sniff_graphml,
                                   .read = read_graphml,
                                   .write = write_graphml};

}  // namespace halin::detail
