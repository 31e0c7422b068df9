// GEXF, as Gephi and networkx write it. Nodes may nest.
#include <map>

#include "documents/xml.hpp"
#include "node_list.hpp"

namespace halin::detail {
namespace {

class GexfReader : public pugi::xml_tree_walker {
 public:
  GexfReader(XmlFile& file, pugi::xml_node graph)
      : file_(file), graph_(graph), nodes_(file.place(graph)) {}

  Listing read() {
    is_directed_ = graph_.attribute("defaultedgetype").value() == std::string_view("directed");
    if (graph_.attribute("mode").value() == std::string_view("dynamic")) {
      file_.place(graph_).note(
          "the graph changes with time; halin reads all its nodes and edges as one graph");
    }
    nodes_.weights().let_missing_be_one();
    graph_.traverse(*this);
    if (is_directed_) note_directions(file_.place(graph_));
    return nodes_.finish(repeats_in(is_directed_));
  }

 private:
  bool for_each(pugi::xml_node& element) override {
    const std::string_view name = local_name(element);
    if (name == "attribute") {
      titles_[{element.parent().attribute("class").value(), element.attribute("id").value()}] =
          element.attribute("title").value();
    }
    if (name == "node") add_node(element);
    if (name == "edge") add_edge(element);
    return true;
  }

  void for_each_value(pugi::xml_node element, const auto& take) {
    for (const pugi::xml_node values : element.children()) {
      if (local_name(values) != "attvalues") continue;
      for (const pugi::xml_node value : values.children()) {
        take(titles_[{local_name(element), value.attribute("for").value()}],
             value.attribute("value").value());
      }
    }
  }

  void add_edge(pugi::xml_node edge) {
    nodes_.add_edge(file_.attribute(edge, "source"), file_.attribute(edge, "target"));
    if (edge.attribute("weight").as_double(1) != 1) note_weights(file_.place(edge));
    is_directed_ = is_directed_ || edge.attribute("type").value() == std::string_view("directed");
    if (!nodes_.wants_data()) return;
    for (const char* const key : {"weight", "label"}) {
      if (edge.attribute(key)) nodes_.add_edge_data(key, edge.attribute(key).value());
    }
    for_each_value(edge, [this](auto key, auto text) { nodes_.add_edge_data(key, text); });
  }

  void add_node(pugi::xml_node node) {
    nodes_.add_node(file_.attribute(node, "id"));
    nodes_.add_attribute("label", node.attribute("label").value());
    for_each_value(node, [this](auto key, auto text) { nodes_.add_attribute(key, text); });
  }

  XmlFile& file_;
  pugi::xml_node graph_;
  NodeList nodes_;
  // Of the attributes, by their class and id.
  std::map<std::pair<std::string_view, std::string_view>, std::string_view> titles_;
  bool is_directed_ = false;
};

void read_gexf(Reader& reader) {
  read_xml(reader, "gexf",
           [](XmlFile& file, pugi::xml_node graph) { return GexfReader(file, graph).read(); });
}

void write_gexf(Output& out, const Writing& it) {
  it.refuse_names([](std::string_view name) { return !is_xml_text(name); }, "XML");
  out << R"(<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
  <graph defaultedgetype="undirected">
    <nodes>
)";
  for (Vertex v = 0; v < it.graph.vertex_count(); ++v) {
    const std::string name = xml_text(it.names[v]);
    out << "      <node id=\"" << name << "\" label=\"" << name << "\"/>\n";
  }
  out << "    </nodes>\n    <edges>\n";
  std::size_t id = 0;
  for (const auto [u, v] : it.graph.edges()) {
    out << "      <edge id=\"" << id++ << "\" source=\"" << xml_text(it.names[u]) << "\" target=\""
        << xml_text(it.names[v]) << "\"/>\n";
  }
  out << "    </edges>\n  </graph>\n</gexf>\n";
}

}  // namespace

extern const Format gexf_format{
    .name = "gexf",
    .extensions = "gexf",
    .has_attributes = true,
    .sniff = [](const Sample& sample) { return xml_root(sample) == "gexf"; },
    .read = read_gexf,
    .write = write_gexf};

}  // namespace halin::detail
