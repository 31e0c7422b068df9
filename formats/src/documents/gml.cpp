// GML: nested lists of keys and values. A vertex is known by its `id`, and called by its `label`
// or `name` if all have one and no two are alike.
#include <algorithm>

#include <halin/detail/document.hpp>
#include <halin/detail/format.hpp>

#include "node_list.hpp"
#include "text/entities.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

constexpr Syntax gml_syntax{"[", "]", "\"", false, true};

std::string_view cut_token(std::string_view& text) {
  skip_space(text, gml_syntax);
  if (!text.starts_with('"')) return cut_word(text, "[]\"");
  const std::string_view token = text.substr(0, std::min(text.find('"', 1), text.size() - 1) + 1);
  text.remove_prefix(token.size());
  return token;
}

// DOT's `label=K4` is none.
bool is_key(std::string_view token) {
  const auto is_letter = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  };
  return !token.empty() && is_letter(token[0]) &&
         token.find_first_of("={};") == std::string_view::npos;
}

std::string value_of(std::string_view token) {
  return token.starts_with('"') ? without_entities(token.substr(1, token.size() - 2))
                                : std::string(token);
}

// An id is an integer, so +1 and 01 are 1.
std::string gml_id(std::string_view token) {
  const std::optional<std::uint64_t> size =
      to_integer(token.substr(token.find_first_of("+-") == 0 ? 1 : 0));
  if (!size) return value_of(token);
  return std::to_string(static_cast<std::int64_t>(*size) * (token[0] == '-' ? -1 : 1));
}

// A node or an edge: its place in the text, and the tokens of the values that matter.
struct Item {
  std::string_view start, id = {}, source = {}, target = {};
  std::vector<std::pair<std::string_view, std::string_view>> attributes = {};

  std::string_view* field(std::string_view key) {
    if (key == "id") return &id;
    if (key == "source") return &source;
    return key == "target" ? &target : nullptr;
  }
};

struct GmlGraph {
  std::string_view start;  // Empty if the document has no graph.
  std::vector<Item> nodes, edges;
  bool is_directed = false, is_multigraph = false;
};

GmlGraph parse_gml(Document& document) {
  GmlGraph graph;
  std::vector<std::string_view> path;
  const NodeList naming(document.place(0));
  Item* item = nullptr;
  std::string_view rest = document.text();
  for (std::string_view key = cut_token(rest); !key.empty(); key = cut_token(rest)) {
    if (key == "]" && !path.empty()) {
      path.pop_back();
      if (path.size() < 2) item = nullptr;
      continue;
    }
    const std::string_view value = cut_token(rest);
    if (!is_key(key)) {
      document.place(key).fail("expected a key, and found {}", excerpt(key));
    }
    if (value.empty() || value == "]") document.place(key).fail("{} has no value", excerpt(key));
    if (value == "[") {
      if (path.size() == 2 && item != nullptr && key == ListedWeights::usual_key)
        item->attributes.emplace_back(key, value);  // It is no number.
      path.push_back(key);
      if (path.size() == 1 && key == "graph") graph.start = key;
      if (path.size() == 2 && path[0] == "graph" && (key == "node" || key == "edge")) {
        item = &(key == "node" ? graph.nodes : graph.edges).emplace_back(Item{key});
      }
    } else if (!path.empty() && (path.size() != 2 || item == nullptr) &&
               is_among(std::string(path.back()) + '.' + std::string(key), "node.id edge.source")) {
      document.place(key).fail("this {} is not directly inside `graph [`", path.back());
    } else if (path.size() <= 1) {
      if (key == "directed") graph.is_directed = value != "0";
      if (key == "multigraph") graph.is_multigraph = value != "0";
    } else if (auto* field = path.size() == 2 && item ? item->field(key) : nullptr) {
      if (!field->empty()) document.place(key).fail("a second {}", excerpt(key));
      *field = value;
    } else if (path.size() == 2 && item != nullptr &&
               (path[1] == "node" ? naming.wants(key) : naming.wants_data())) {
      item->attributes.emplace_back(key, value);
    }
  }
  return graph;
}

Listing build_gml(const GmlGraph& graph, Document& document) {
  const Place& place = document.place(graph.start);
  if (graph.is_directed) note_directions(place);
  NodeList nodes(place);
  for (const Item& node : graph.nodes) {
    document.place(node.start);
    if (node.id.empty()) place.fail("a node has no id");
    nodes.add_node(gml_id(node.id));
    for (const auto& [key, value] : node.attributes) nodes.add_attribute(key, value_of(value));
  }
  for (const Item& edge : graph.edges) {
    document.place(edge.start);
    if (edge.source.empty() || edge.target.empty())
      place.fail("an edge needs a source and a target");
    nodes.add_edge(gml_id(edge.source), gml_id(edge.target));
    for (const auto& [key, value] : edge.attributes) nodes.add_edge_data(key, value_of(value));
  }
  return nodes.finish(repeats_in(graph.is_directed, graph.is_multigraph), {"label", "name"});
}

void read_gml(Reader& reader) {
  bool has_graph = false;
  while (std::optional<Document> document = next_document(reader.input, gml_syntax)) {
    const GmlGraph graph = parse_gml(*document);
    if (graph.start.empty()) continue;
    const std::size_t line = document->place(graph.start).position;
    reader.emit(build_gml(graph, *document), line);
    has_graph = true;
  }
  if (!has_graph) Place{reader.input.source().get()}.fail("expected GML, which has `graph [`");
}

bool sniff_gml(const Sample& sample) {
  std::string_view rest = sample.text;
  for (int pairs = 0; pairs < 16; ++pairs) {
    const std::string_view key = cut_token(rest), value = cut_token(rest);
    if (!is_key(key) || value == "{") return false;
    if (value == "[") return key == "graph";
  }
  return false;
}

// GML is ASCII, and spells the rest by its code. igraph decodes only the entities that have names.
void write_gml_string(Output& out, std::string_view text) {
  out << '"';
  while (!text.empty()) {
    const std::uint32_t code = cut_code_point(text);
    if (code == '"' || code == '&') {
      out << (code == '&' ? "&amp;" : "&quot;");
    } else if (code >= ' ' && code <= '~') {
      out << static_cast<char>(code);
    } else {
      out << "&#" << code << ';';
    }
  }
  out << '"';
}

void write_gml(Output& out, const Writing& it) {
  it.refuse_names(
      [](std::string_view name) {
        return name.empty() || name.find('\0') != std::string_view::npos;
      },
      "GML");
  out << "graph [\n";
  for (Vertex v = 0; v < it.graph.vertex_count(); ++v) {
    write_gml_string(out << "  node [ id " << v << " label ", it.names[v]);
    out << " ]\n";
  }
  for (const auto [u, v] : it.graph.edges())
    out << "  edge [ source " << u << " target " << v << " ]\n";
  out << "]\n";
}

}  // namespace

extern const Format gml_format{.name = "gml",
                               .extensions = "gml",
                               .holds_many = true,
                               .has_attributes = true,
                               .sniff = sniff_gml,
                               .read = read_gml,
                               .write = write_gml};

}  // namespace halin::detail
