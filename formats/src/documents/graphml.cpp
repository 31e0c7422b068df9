// GraphML, by pugixml, which never reads anything but the text that it is given.
#include <limits>
#include <unordered_set>

#include <pugixml.hpp>

#include <halin/detail/document.hpp>
#include <halin/detail/format.hpp>

#include "builders.hpp"

namespace halin::detail {
namespace {

// Files come with any namespace, or none.
std::string_view local_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

std::string declared_encoding(std::string_view text) {
  const std::string_view prolog = text.substr(0, text.starts_with("<?xml") ? text.find('>') : 0);
  const std::size_t key = prolog.find("encoding");
  const std::size_t open = prolog.find_first_of("\"'", key);
  if (open == std::string_view::npos) return "Windows-1252";
  const std::string name(prolog.substr(open + 1, prolog.find(prolog[open], open + 1) - open - 1));
  return lower_case(name).starts_with("utf") ? "Windows-1252" : name;
}

class GraphmlReader : public pugi::xml_tree_walker {
 public:
  explicit GraphmlReader(Document& document) : document_(document) {}

  Listing read(pugi::xml_node graph) {
    is_directed_ = is_directed(graph);
    NamedBuilder builder(place(graph));
    graph.traverse(*this);
    std::unordered_set<std::string_view> ids;
    for (const pugi::xml_node node : nodes_) {
      const std::string_view id = attribute(node, "id");
      if (!ids.insert(id).second) place(node).fail("two nodes have the id {}", excerpt(id));
      builder.add_vertex(id);
    }
    for (const pugi::xml_node edge : edges_) {
      const std::array ends{attribute(edge, "source"), attribute(edge, "target")};
      for (const std::string_view id : ends) {
        if (!ids.contains(id)) place(edge).fail("no node has the id {}", excerpt(id));
      }
      builder.add_arc(ends[0], ends[1]);
    }
    if (is_directed_) note_directions(place(graph));
    return builder.finish(is_directed_ ? Repeats::normal : Repeats::noted);
  }

  const Place& place(pugi::xml_node node) {
    return document_.place(static_cast<std::size_t>(node.offset_debug()));
  }

 private:
  static bool is_directed(pugi::xml_node graph) {
    return graph.attribute("edgedefault").value() == std::string_view("directed");
  }

  bool for_each(pugi::xml_node& element) override {
    if (static_cast<std::size_t>(depth()) >= max_nesting) fail_on_nesting(place(element));
    // What is inside <data> belongs to some application, whatever its elements are called.
    if (depth() <= foreign_depth_) foreign_depth_ = std::numeric_limits<int>::max();
    if (depth() > foreign_depth_) return true;
    const std::string_view name = local_name(element);
    if (name == "data") foreign_depth_ = depth();
    if (name == "node") nodes_.push_back(element);
    if (name == "edge") edges_.push_back(element);
    if (name == "graph") place(element).note("nested graphs are merged into the one around them");
    if (name == "hyperedge") place(element).fail("a hyperedge; only graphs can be read");
    if (name == "locator") place(element).fail("a locator; nothing outside the file is read");
    is_directed_ = is_directed_ || element.attribute("directed").as_bool();
    return true;
  }

  std::string_view attribute(pugi::xml_node element, const char* name) {
    const Place& here = place(element);
    if (!element.attribute(name)) here.fail("<{}> has no {}", element.name(), name);
    return element.attribute(name).value();
  }

  Document& document_;
  std::vector<pugi::xml_node> nodes_, edges_;
  int foreign_depth_ = std::numeric_limits<int>::max();
  bool is_directed_ = false;
};

void read_graphml(Reader& reader) {
  const std::string_view all = reader.input.peek(std::numeric_limits<std::size_t>::max());
  Document document(reader.input, all.size(), declared_encoding(all));
  pugi::xml_document xml;
  const pugi::xml_parse_result result =
      xml.load_buffer(document.text().data(), document.text().size(),
                      pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) {
    document.place(static_cast<std::size_t>(result.offset))
        .fail("this is not XML: {}", lower_case(result.description()));
  }
  std::vector<pugi::xml_node> graphs;
  for (const pugi::xml_node root : xml.children()) {
    const Place& place = GraphmlReader(document).place(root);
    if (std::string_view(root.value()).find("<!ENTITY") != std::string_view::npos) {
      place.fail("it declares entities, which are never expanded");
    }
    if (root.type() != pugi::node_element) continue;
    if (local_name(root) != "graphml")
      place.fail("expected <graphml>, and found <{}>", root.name());
    for (const pugi::xml_node child : root.children()) {
      if (local_name(child) == "graph") graphs.push_back(child);
    }
  }
  // One graph of several has no bytes of its own that would make a file.
  const std::string bytes = graphs.size() == 1 ? reader.input.take_recording() : "";
  for (const pugi::xml_node graph : graphs) {
    GraphmlReader graph_reader(document);
    const std::size_t line = graph_reader.place(graph).position;
    reader.emit(graph_reader.read(graph), line, bytes);
  }
}

bool sniff_graphml(const Sample& sample) {
  const std::string_view text = trim(sample.text);
  return text.starts_with("<?xml") || text.starts_with("<!") ||
         (text.starts_with('<') && text.find("graphml") != std::string_view::npos);
}

void write_graphml(Output& out, const Graph& graph) {
  out << R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <graph edgedefault="undirected">
)";
  for (Vertex v = 0; v < graph.vertex_count(); ++v) out << "    <node id=\"" << v << "\"/>\n";
  for (const auto [u, v] : graph.edges()) {
    out << "    <edge source=\"" << u << "\" target=\"" << v << "\"/>\n";
  }
  out << "  </graph>\n</graphml>\n";
}

}  // namespace

extern const Format graphml_format{.name = "graphml",
                                   .extensions = "graphml xml",
                                   .sniff = sniff_graphml,
                                   .read = read_graphml,
                                   .write = write_graphml};

}  // namespace halin::detail
