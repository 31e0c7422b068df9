// GML: nested lists of keys and values. A vertex is known by its `id`, and called by its `label`
// or `name` if all have one and no two are alike.
#include <algorithm>
#include <array>
#include <charconv>

#include <halin/detail/document.hpp>
#include <halin/detail/format.hpp>

#include "node_list.hpp"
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

// HTML's names for the letters of Latin-1 and of Greek, in the order of their codes.
constexpr std::string_view latin_entities =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn "
    "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
    "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
    "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN "
    "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave "
    "iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
    "ucirc uuml yacute thorn yuml";
constexpr std::string_view greek_entities =
    "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho ; "
    "Sigma Tau Upsilon Phi Chi Psi Omega ; ; ; ; ; ; ; alpha beta gamma delta epsilon zeta eta "
    "theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega";

std::optional<std::uint32_t> entity(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char>, 5> named{
      {{"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}}};
  for (const auto& [known, character] : named) {
    if (name == known) return character;
  }
  for (auto [list, code] : {std::pair(latin_entities, 0xA0U), {greek_entities, 0x391U}}) {
    for (; !list.empty() && !name.starts_with('#'); ++code) {
      if (cut_word(list) == name) return code;
    }
  }
  const bool is_hex = name.starts_with("#x");
  if (!name.starts_with('#')) return std::nullopt;
  std::uint32_t code = 0;
  const char* end =
      std::from_chars(name.begin() + (is_hex ? 2 : 1), name.end(), code, is_hex ? 16 : 10).ptr;
  const bool is_character = code > 0 && code <= 0x10FFFF && (code < 0xD800 || code >= 0xE000);
  return end == name.end() && is_character ? std::optional(code) : std::nullopt;
}

std::string value_of(std::string_view token) {
  if (!token.starts_with('"')) return std::string(token);
  std::string value;
  for (token = token.substr(1, token.size() - 2); !token.empty();) {
    const std::size_t end =
        token[0] == '&' ? token.substr(0, 12).find(';') : std::string_view::npos;
    const auto code =
        end == std::string_view::npos ? std::nullopt : entity(token.substr(1, end - 1));
    code ? append_utf8(value, *code) : value.push_back(token[0]);
    token.remove_prefix(code ? end + 1 : 1);
  }
  return value;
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
      path.push_back(key);
      if (path.size() == 1 && key == "graph") graph.start = key;
      if (path.size() == 2 && path[0] == "graph" && (key == "node" || key == "edge")) {
        item = &(key == "node" ? graph.nodes : graph.edges).emplace_back(Item{key});
      }
    } else if (path.size() <= 1) {
      if (key == "directed") graph.is_directed = value != "0";
      if (key == "multigraph") graph.is_multigraph = value != "0";
    } else if (auto* field = path.size() == 2 && item ? item->field(key) : nullptr) {
      if (!field->empty()) document.place(key).fail("a second {}", excerpt(key));
      *field = value;
    } else if (path.size() == 2 && item != nullptr && path[1] == "node" && naming.wants(key)) {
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
    nodes.add_node(value_of(node.id));
    for (const auto& [key, value] : node.attributes) nodes.add_attribute(key, value_of(value));
  }
  for (const Item& edge : graph.edges) {
    document.place(edge.start);
    if (edge.source.empty() || edge.target.empty())
      place.fail("an edge needs a source and a target");
    nodes.add_edge(value_of(edge.source), value_of(edge.target));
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

// GML is ASCII, and spells the rest by its code.
void write_gml_string(Output& out, std::string_view text) {
  out << '"';
  while (!text.empty()) {
    const std::uint32_t code = cut_code_point(text);
    const bool is_plain = code >= ' ' && code <= '~' && code != '"' && code != '&';
    is_plain ? out << static_cast<char>(code) : out << "&#" << code << ';';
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
