#include "documents/xml.hpp"

#include <algorithm>
#include <limits>

namespace halin::detail {
namespace {

// Where the prolog names it; empty if it does not.
std::string_view declared_encoding(std::string_view text) {
  const std::string_view prolog = text.substr(0, text.starts_with("<?xml") ? text.find('>') : 0);
  const std::size_t open = prolog.find_first_of("\"'", prolog.find("encoding"));
  if (open == std::string_view::npos) return {};
  return prolog.substr(open + 1, prolog.find(prolog[open], open + 1) - open - 1);
}

bool is_unicode(std::string_view encoding) {
  return encoding.empty() || lower_case(encoding).starts_with("utf");
}

// UTF-16 has become UTF-8 on its way in, and a copy of the file must say so.
std::string with_true_encoding(std::string bytes) {
  const std::string_view encoding = declared_encoding(bytes);
  if (!encoding.empty() && is_unicode(encoding) && !encoding.ends_with('8')) {
    bytes.replace(static_cast<std::size_t>(encoding.data() - bytes.data()), encoding.size(),
                  "UTF-8");
  }
  return bytes;
}

struct DepthLimit : pugi::xml_tree_walker {
  explicit DepthLimit(XmlFile& xml) : file(xml) {}
  bool for_each(pugi::xml_node& element) override {
    if (static_cast<std::size_t>(depth()) > max_nesting) fail_on_nesting(file.place(element));
    return true;
  }
  XmlFile& file;
};

void parse_xml(Document& document, pugi::xml_document& xml) {
  const pugi::xml_parse_result result =
      xml.load_buffer_inplace(document.text().data(), document.text().size(),
                              pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result)
    document.place(static_cast<std::size_t>(result.offset))
        .fail("this is not XML: {}", lower_case(result.description()));
}

std::string_view format_with_root(std::string_view root) {
  if (root == "graph") return "XGMML";
  if (root == "gxl") return "GXL";
  if (is_among(root, "mxfile mxGraphModel")) return "a draw.io diagram";
  return is_among(root, "svg html") ? "a picture or a page" : "other XML";
}

}  // namespace

std::string_view local_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

// Names such as <a> in an edge list are no XML: that has a prolog, an attribute or a known root.
std::string_view xml_root(const Sample& sample) {
  std::string_view text = trim(sample.text);
  const bool has_prolog = text.starts_with("<?xml") || text.starts_with("<!");
  while (text.starts_with("<?") || text.starts_with("<!")) {
    const std::size_t end = text.starts_with("<!--") ? text.find("-->") : 1;
    text.remove_prefix(std::min(text.find('<', end), text.size()));
  }
  if (!text.starts_with('<')) return has_prolog ? "?" : "";
  const std::string_view tag = text.substr(1, text.find('>') - 1);
  std::string_view name = tag.substr(0, tag.find_first_of(" \t\r\n"));
  name.remove_prefix(name.find(':') + 1);
  return has_prolog || tag.find('=') != std::string_view::npos ||
                 is_among(name, "graphml gexf gxl graph svg html")
             ? name
             : "";
}

std::string_view XmlFile::attribute(pugi::xml_node element, const char* name) {
  const Place& here = place(element);
  if (!element.attribute(name)) here.fail("<{}> has no {}", element.name(), name);
  return element.attribute(name).value();
}

void read_xml(Reader& reader, std::string_view root,
              Listing (*read_graph)(XmlFile&, pugi::xml_node)) {
  const std::string_view all = reader.input.peek(std::numeric_limits<std::size_t>::max());
  const std::string_view encoding = declared_encoding(all);
  Document document(reader.input, all.size(),
                    is_unicode(encoding) ? "Windows-1252" : std::string(encoding));
  pugi::xml_document xml;
  parse_xml(document, xml);
  XmlFile file(document);
  DepthLimit limit(file);
  xml.traverse(limit);
  std::vector<pugi::xml_node> graphs;
  for (const pugi::xml_node top : xml.children()) {
    if (std::string_view(top.value()).find("<!ENTITY") != std::string_view::npos)
      file.place(top).fail("the XML declares entities, which halin does not expand");
    if (top.type() != pugi::node_element) continue;
    if (local_name(top) != root) {
      file.place(top).fail(
          "expected <{}>, and found <{}>: this is {}; export it as GraphML or GEXF", root,
          top.name(), format_with_root(local_name(top)));
    }
    for (const pugi::xml_node child : top.children()) {
      if (is_among(local_name(child), "node nodes edge edges"))
        file.place(child).fail("<{}> is outside any <graph>", child.name());
      if (local_name(child) == "graph") graphs.push_back(child);
    }
  }
  // One graph of several has no bytes of its own that would make a file.
  const std::string bytes =
      graphs.size() == 1 ? with_true_encoding(reader.input.take_recording()) : "";
  for (const pugi::xml_node graph : graphs) {
    const std::size_t line = file.place(graph).position;
    reader.emit(read_graph(file, graph), line, bytes);
  }
}

}  // namespace halin::detail
