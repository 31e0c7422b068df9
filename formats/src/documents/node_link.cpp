// A graph as a JSON object. networkx's node-link form has "nodes" with an "id", and "links" or
// "edges" with a "source" and a "target"; people also write lists of names and of pairs. Each node
// and edge is dropped from the parser's tree as soon as it is read.
#include <map>
#include <set>

#include <nlohmann/json.hpp>

#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "node_list.hpp"
#include "text/literal.hpp"

namespace halin::detail {
namespace {

using Json = nlohmann::json;

bool is_nodes(std::string_view key) { return is_among(key, "nodes vertices"); }
bool is_edges(std::string_view key) { return is_among(key, "links edges"); }

// A dictionary of neighbours is the only other graph that starts with a brace and a quote. It has
// no plain value, and may have a vertex called "edges".
bool sniff_node_link(const Sample& sample) {
  const std::string_view text = trim(sample.text);
  if (!text.starts_with('{') || !trim(text.substr(1)).starts_with('"')) return false;
  bool has_nodes = false, has_edges = false, is_sure = false;
  Source source({});
  const Place place{&source};
  Literal literal(text, place);
  try {
    literal.members([&](const std::string& key) {
      has_nodes = has_nodes || is_nodes(key);
      has_edges = has_edges || is_edges(key);
      Literal ahead = literal;
      const bool holds_lists = ahead.accept('[') && (ahead.peek() == '[' || ahead.peek() == '{');
      is_sure = is_sure || (holds_lists && is_edges(key)) ||
                (literal.peek() != '[' && literal.peek() != '{');
      literal.skip_value();
    });
  } catch (const ReadError&) {
    return is_sure || has_nodes;
  }
  return is_sure || (has_nodes && has_edges);
}

// Python writes these three, which JSON does not have. Each becomes a 0 of the same length.
std::string without_infinities(std::string text) {
  bool is_in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '"') is_in_string = !is_in_string;
    if (text[i] == '\\') ++i;
    if (is_in_string || i >= text.size() || (text[i] != 'I' && text[i] != 'N')) continue;
    if (text.compare(i, 8, "Infinity") == 0) text.replace(i, 8, "0e000000");
    if (text.compare(i, 3, "NaN") == 0) text.replace(i, 3, "0e0");
  }
  return text;
}

class NodeLinkReader {
 public:
  explicit NodeLinkReader(const Place& place) : place_(place) {}

  Listing read(Document& document) {
    const Json graph = parse(document);
    const auto is_set = [&graph](const char* key, const Json& value) {
      return graph.contains(key) && graph[key] == value;
    };
    if (is_set("format", "halin-certificate"))
      place_.fail("this is a certificate, not a graph; halin-check reads those");
    if (lists_.empty()) fail_without_edges(graph);
    const Links& links = lists_.begin()->second;
    if (links != lists_.rbegin()->second) place_.fail(R"(its "links" and its "edges" differ)");
    const bool is_embedding = !links.empty() && links[0].next;
    if (is_set("directed", true)) note_directions(place_);
    const Repeats repeats = is_embedding
                                ? Repeats::both_ends
                                : repeats_in(is_set("directed", true), is_set("multigraph", true));

    const std::optional<std::uint64_t> count = has_node_list_ ? std::nullopt : vertex_count(graph);
    if (!has_node_list_) declare_ends(links);
    is_embedding ? add_rotations(links) : add_links(links);
    Listing listing =
        nodes_.finish(repeats, {}, [this](const std::string& id) { return name_of(id); });
    if (count) declare_vertices(listing, *count, place_);
    if (triples_ > 3 && triples_ == links.size() && triples_ == listing.names.size()) {
      place_.fail("its edges may be pairs with weights, or the neighbours of each vertex");
    }
    return listing;
  }

 private:
  // The ends as numbers in `ends_`. The links of a PlanarEmbedding also have "cw", the next
  // clockwise.
  struct Link {
    Vertex source, target;
    std::optional<Vertex> next;
    friend bool operator==(const Link&, const Link&) = default;
  };
  using Links = std::vector<Link>;

  Json parse(Document& document) {
    const auto take = [this](int depth, Json::parse_event_t event, Json& value) {
      return keeps(depth, event, value);
    };
    try {
      return Json::parse(without_infinities(document.text()), take);
    } catch (const Json::parse_error& error) {
      document.place(error.byte - 1).fail("this is not JSON");
    } catch (const Json::out_of_range&) {
      document.place(0).fail("a number is too large");
    }
  }

  bool keeps(int depth, Json::parse_event_t event, const Json& value) {
    using Event = Json::parse_event_t;
    if (depth == 1 && event == Event::key) {
      key_ = value;
      is_in_list_ = false;
      if (!keys_.insert(is_nodes(key_) ? "nodes" : key_).second)
        place_.fail("it has {} twice", excerpt(key_));
    } else if (depth == 1 && event == Event::array_start) {
      is_in_list_ = true;
      has_node_list_ = has_node_list_ || is_nodes(key_);
      if (is_edges(key_)) lists_[key_];
    } else if (depth == 2 &&
               (event == Event::object_end || event == Event::array_end || event == Event::value)) {
      if (is_in_list_ && is_nodes(key_)) add_node(value);
      if (is_in_list_ && is_edges(key_)) lists_[key_].push_back(link_of(value));
      return false;
    }
    return true;
  }

  [[noreturn]] void fail_without_edges(const Json& graph) const {
    if (graph.contains("elements"))
      place_.fail("this is Cytoscape's JSON, which halin does not read; export it as GraphML");
    if (graph.contains("adjacency"))
      place_.fail(
          "this is networkx's adjacency_data, which halin does not read; write node_link_data");
    place_.fail(R"(expected node-link JSON, which has an array "links" or "edges")");
  }

  // 1 and "1" are different vertices, so an id is the JSON text of its value.
  std::string id_of(const Json& value) const {
    constexpr double exact = 9007199254740992.0;
    if (value.is_number() && std::abs(value.get<double>()) >= exact) {
      if (value.is_number_float())
        place_.fail("the id {} is too large to be kept exactly; write it as a string",
                    value.dump());
      place_.note("the id {} is past 2^53, where many programs round a JSON number", value.dump());
    }
    return value.is_array() ? tuple_name(value.dump()) : value.dump();
  }

  // Where both occur, the string keeps its quotes.
  std::string name_of(const std::string& id) const {
    if (!id.starts_with('"')) return id;
    const std::string text = id.find('\\') == std::string::npos
                                 ? id.substr(1, id.size() - 2)
                                 : Json::parse(id).get<std::string>();
    return !text.starts_with('"') && nodes_.has(text) ? id : text;
  }

  void add_node(const Json& node) {
    if (!node.is_object()) return nodes_.add_node(id_of(node));
    nodes_.add_node(node.contains("id") ? id_of(node["id"]) : std::to_string(nodes_.node_count()));
    for (const auto& [key, value] : node.items()) {
      if (key != "id" && nodes_.wants(key))
        nodes_.add_attribute(key, value.is_string() ? value.get<std::string>() : value.dump());
    }
  }

  Vertex end_of(const Json& value) { return ends_.number(id_of(value)); }
  const std::string& id_at(Vertex end) const { return ends_.words()[end]; }

  Link link_of(const Json& link) {
    if (link.is_array() && (link.size() == 2 || link.size() == 3)) {
      if (link.size() == 3) note_weights(place_);
      if (link.size() == 3 && link[2].is_number_integer()) ++triples_;
      return {end_of(link[0]), end_of(link[1]), {}};
    }
    if (link.contains("weight")) note_weights(place_);
    for (const auto& [source, target] : {std::pair("source", "target"), {"from", "to"}}) {
      if (!link.contains(source) || !link.contains(target)) continue;
      return {end_of(link[source]), end_of(link[target]),
              link.contains("cw") ? std::optional(end_of(link["cw"])) : std::nullopt};
    }
    place_.fail(R"(expected a pair, or a "source" and a "target", and found {})",
                excerpt(link.dump()));
  }

  // Without a list of nodes, any other list or number might hold vertices that have no edge.
  std::optional<std::uint64_t> vertex_count(const Json& graph) const {
    std::optional<std::uint64_t> count;
    for (const auto& [key, value] : graph.items()) {
      if (value.is_number_unsigned() &&
          (is_nodes(key) || is_among(key, "n order num_nodes num_vertices"))) {
        count = value.get<std::uint64_t>();
      } else if (!is_edges(key) &&
                 !is_among(key, "m size num_edges id version graph faces wheels gluings") &&
                 (value.is_number() || value.is_structured())) {
        place_.fail(R"(halin cannot tell what {} says of the vertices; list them under "nodes")",
                    excerpt(key));
      }
    }
    return count;
  }

  void declare_ends(const Links& links) {
    for (const Link& link : links) {
      for (const Vertex end : {link.source, link.target}) {
        if (!nodes_.has(id_at(end))) nodes_.add_node(id_at(end));
      }
    }
  }

  void add_links(const Links& links) {
    for (const Link& link : links) nodes_.add_edge(id_at(link.source), id_at(link.target));
  }

  void add_rotations(const Links& links) {
    using Id = std::string_view;
    std::map<std::pair<Id, Id>, Id> next;
    for (const Link& link : links) {
      if (!link.next) place_.fail(R"(a half-edge has no "cw")");
      if (!next.emplace(std::pair<Id, Id>(id_at(link.source), id_at(link.target)),
                        id_at(*link.next))
               .second)
        place_.fail("a half-edge is repeated");
    }
    while (!next.empty()) {
      const auto [u, first] = next.begin()->first;
      Id v = first;
      for (auto arc = next.begin(); arc != next.end(); arc = next.find({u, v})) {
        nodes_.add_edge(u, v);
        v = next.extract(arc).mapped();
      }
      if (v != first || (!next.empty() && next.begin()->first.first == u)) {
        place_.fail(R"(the "cw" links around vertex {} are not one cycle)", u);
      }
    }
  }

  const Place& place_;
  NodeList nodes_{place_};
  WordTable ends_;
  std::map<std::string, Links> lists_;  // By their key.
  std::set<std::string> keys_;
  std::string key_;
  bool is_in_list_ = false;
  bool has_node_list_ = false;
  std::size_t triples_ = 0;
};

void read_node_link(Reader& reader) {
  while (std::optional<Document> document = next_document(reader.input, json_syntax)) {
    const Place place{reader.input.source().get(), document->first_line()};
    reader.emit(NodeLinkReader(place).read(*document), place.position);
  }
}

// networkx looks for "links" up to 3.5, and for "edges" from 3.6 on.
void write_node_link(Output& out, const Writing& it) {
  if (const std::string remark = remark_on_json_numbers(it.names); !remark.empty())
    it.note("numbers", remark);
  out << R"({"directed":false,"multigraph":false,"graph":{},"nodes":[)";
  for (Vertex v = 0; v < it.graph.vertex_count(); ++v) {
    write_json(out << (v == 0 ? "" : ",") << R"({"id":)", it.names, v);
    out << '}';
  }
  for (const std::string_view key : {"links", "edges"}) {
    out << "],\"" << key << "\":[";
    out.join(it.graph.edges(), ",", [&](Edge edge) {
      write_json(out << R"({"source":)", it.names, edge.u);
      write_json(out << R"(,"target":)", it.names, edge.v);
      out << '}';
    });
    if (it.is_generated) break;
  }
  out << "]}\n";
}

}  // namespace

extern const Format node_link_format{.name = "json",
                                     .extensions = "json jsonl",
                                     .holds_many = true,
                                     .has_attributes = true,
                                     .sniff = sniff_node_link,
                                     .read = read_node_link,
                                     .write = write_node_link};

}  // namespace halin::detail
