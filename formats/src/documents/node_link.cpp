// A graph as a JSON object. networkx's node-link form has "nodes" with an "id", and "links" or
// "edges" with a "source" and a "target"; people also write lists of names and of pairs. Each node
// and edge is dropped from the parser's tree as soon as it is read.
#include <map>
#include <set>

#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "documents/json_attributes.hpp"
#include "node_list.hpp"
#include "printed/value.hpp"
#include "rotations.hpp"

namespace halin::detail {
namespace {

bool is_nodes(std::string_view key) { return is_among(key, "nodes vertices"); }
bool is_edges(std::string_view key) { return is_among(key, "links edges"); }

// A dictionary of neighbours is the only other graph that starts with a brace and a quote. It has
// no plain value, and may have a vertex called "edges".
bool sniff_node_link(const Sample& sample) {
  std::string_view text = sample.text;
  if (cut_printed_token(text) != "{" || !trim(text).starts_with('"')) return false;
  bool has_nodes = false, has_edges = false;
  std::string_view last;
  for (std::size_t depth = 1; depth > 0;) {
    const std::string_view token = cut_printed_token(text);
    if (token.empty()) return has_nodes;
    if (token == "[" || token == "{") ++depth;
    if (token == "]" || token == "}") --depth;
    if (token == ":" && depth == 1 && last.size() > 1) {
      const std::string_view key = last.substr(1, last.size() - 2);
      std::string_view ahead = text;
      const std::string_view value = cut_printed_token(ahead);
      if (!is_among(value, "[ {") ||
          (is_edges(key) && value == "[" && is_among(cut_printed_token(ahead), "[ {")))
        return true;
      has_nodes = has_nodes || is_nodes(key);
      has_edges = has_edges || is_edges(key);
    }
    last = token;
  }
  return has_nodes && has_edges;
}

class NodeLinkReader {
 public:
  explicit NodeLinkReader(const Place& place) : place_(place) {}

  Listing read(Document& document) {
    const Json graph = parse(document);
    std::string().swap(document.text());
    const auto is_set = [&graph](const char* key, const Json& value) {
      return graph.contains(key) && graph[key] == value;
    };
    if (is_set("format", "halin-certificate"))
      place_.fail("this is a certificate, not a graph; halin-check reads those");
    if (lists_.empty()) fail_without_edges(graph);
    Links& links = lists_.begin()->second;
    if (links != lists_.rbegin()->second) place_.fail(R"(its "links" and its "edges" differ)");
    const bool is_embedding =
        std::ranges::any_of(links, [](const Link& link) { return link.next != no_next; });
    if (is_set("directed", true)) note_directions(place_);
    const Repeats repeats = is_embedding
                                ? Repeats::both_ends
                                : repeats_in(is_set("directed", true), is_set("multigraph", true));

    const std::optional<std::uint64_t> count = has_node_list_ ? std::nullopt : vertex_count(graph);
    if (!has_node_list_) declare_ends(links);
    const bool are_names = resolve_ends(links);
    // Weights are known by the order of the links, and rotations are of no use beside them.
    if (is_embedding && !nodes_.wants_data()) require_rotations(links);
    for (const Link& link : links) nodes_.add_edge(link.vertex, link.neighbour);
    const auto spell = [this](const std::string& id) { return name_of(id); };
    Listing listing =
        are_names ? nodes_.finish(repeats, {"name"}, spell) : nodes_.finish(repeats, {}, spell);
    listing.has_edge_data = has_edge_data_ && !is_embedding;
    if (count) declare_vertices(listing, *count, place_);
    if (triples_ > 3 && triples_ == links.size() && triples_ == listing.names.size()) {
      place_.fail("the edges may be pairs with weights, or lists of the neighbours of each vertex");
    }
    return listing;
  }

 private:
  static constexpr Vertex no_next = ~Vertex{0};

  // The ends as `nodes_` numbers them. The links of a PlanarEmbedding also have "cw", the next
  // clockwise.
  using Link = RotationEntry;
  using Links = std::vector<Link>;

  Json parse(Document& document) {
    const auto take = [this](int depth, Json::parse_event_t event, Json& value) {
      return keeps(depth, event, value);
    };
    try {
      replace_infinities(document.text());
      return Json::parse(document.text(), take);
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
      if (is_in_list_ && is_edges(key_)) add_link(value, lists_[key_]);
      const bool is_link = value.is_array() ? value.size() == 2 : value.contains("source");
      if (is_in_list_ && is_link && !is_edges(key_) &&
          (key_.ends_with("edges") || key_.ends_with("links")))
        place_.fail(R"(halin cannot tell whether {} are edges too; list them all under "edges")",
                    excerpt(key_));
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
    if (was_not_finite(value)) place_.fail("an id is NaN or infinite; write it as a string");
    if (value.is_number() && std::abs(value.get<double>()) >= exact) {
      if (value.is_number_float())
        place_.fail("the id {} is too large to be kept exactly; write it as a string",
                    value.dump());
      place_.note("the id {} is greater than 2^53, so many programs would round it", value.dump());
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
    if (!node.contains("id") && node.contains("name"))
      node_named_.emplace(id_of(node["name"]), nodes_.node_count() - 1);
    for (const auto& [key, value] : node.items()) {
      if (key != "id" && nodes_.wants(key)) nodes_.add_attribute(key, attribute_text(value));
    }
    if (!nodes_.wants_data()) return;
    for_each_attribute(node, [this](std::string_view key, const Json& value) {
      nodes_.weights().add(Weighted::vertices, nodes_.node_count() - 1, key, attribute_text(value),
                           place_);
    });
  }

  Vertex end_of(const Json& value) { return nodes_.intern(id_of(value)); }

  void add_link(const Json& link, Links& links) {
    links.push_back(link_of(link));
    if (!nodes_.wants_data()) return;
    const auto add = [&](std::string_view key, const Json& value) {
      nodes_.weights().add(Weighted::edges, links.size() - 1, key, attribute_text(value), place_);
    };
    const bool has_third = link.is_array() && link.size() == 3 && !link[2].is_null();
    if (has_third && !link[2].is_object()) add(ListedWeights::usual_key, link[2]);
    const Json& data = has_third ? link[2] : link;
    if (!data.is_object()) return;
    for_each_attribute(data, [&](std::string_view key, const Json& value) {
      if (!is_among(key, "source target from to cw ccw")) add(key, value);
    });
  }

  Link link_of(const Json& link) {
    has_edge_data_ = has_edge_data_ || link.size() > 2;
    if (link.is_array() && (link.size() == 2 || link.size() == 3)) {
      if (link.size() == 3) note_weights(place_);
      if (link.size() == 3 && link[2].is_number_integer()) ++triples_;
      return {end_of(link[0]), end_of(link[1]), no_next};
    }
    if (link.contains("weight")) note_weights(place_);
    for (const auto& [source, target] : {std::pair("source", "target"), {"from", "to"}}) {
      if (!link.contains(source) || !link.contains(target)) continue;
      return {end_of(link[source]), end_of(link[target]),
              link.contains("cw") ? end_of(link["cw"]) : no_next};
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
      for (const Vertex end : {link.vertex, link.neighbour}) {
        if (!nodes_.is_declared(end)) nodes_.add_node(std::string(nodes_.id_at(end)));
      }
    }
  }

  // The links with the nodes that `index_of` finds for their ends; nothing if it misses one.
  std::optional<Links> links_by(Links links, const auto& index_of) const {
    for (Link& link : links) {
      for (Vertex* end : {&link.vertex, &link.neighbour, &link.next}) {
        if (*end == no_next) continue;
        const std::size_t index = index_of(nodes_.id_at(*end));
        if (index >= nodes_.node_count()) return std::nullopt;
        *end = nodes_.number_of_node(index);
      }
    }
    return links;
  }

  // In d3, an end may be the position of a node, or its name. Returns whether they are names.
  bool resolve_ends(Links& links) const {
    const auto has_ids = [this](const Link& link) {
      return nodes_.is_declared(link.vertex) && nodes_.is_declared(link.neighbour);
    };
    if (node_named_.empty() && std::ranges::all_of(links, has_ids)) return false;
    const std::size_t none = nodes_.node_count();
    const auto by_position =
        links_by(links, [none](const std::string& id) { return to_integer(id).value_or(none); });
    const auto by_name = links_by(links, [&](const std::string& id) {
      return node_named_.contains(id) ? node_named_.at(id) : none;
    });
    const auto edges_of = [](const Links& all) {
      std::set<std::pair<Vertex, Vertex>> edges;
      for (const Link& link : all) edges.insert(std::minmax(link.vertex, link.neighbour));
      return edges;
    };
    if (by_position && by_name && edges_of(*by_position) != edges_of(*by_name))
      place_.fail(
          R"(its links may hold the positions of the nodes or their names; give each node an "id")");
    if (by_position || by_name) links = by_position ? *by_position : *by_name;
    return by_name && !by_position;
  }

  void require_rotations(Links& links) const {
    if (const std::optional<Vertex> v = put_in_rotation_order(links))
      place_.fail(R"(the "cw" links around vertex {} are not one cycle)", nodes_.id_at(*v));
  }

  const Place& place_;
  NodeList nodes_{place_};
  std::map<std::string, std::size_t> node_named_;  // Of those that have a name and no id.
  std::map<std::string, Links> lists_;             // By their key.
  std::set<std::string> keys_;
  std::string key_;
  bool is_in_list_ = false;
  bool has_node_list_ = false;
  bool has_edge_data_ = false;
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
    const std::uint64_t* weight = it.weights.data();
    out.join(it.graph.edges(), ",", [&](Edge edge) {
      write_json(out << R"({"source":)", it.names, edge.u);
      write_json(out << R"(,"target":)", it.names, edge.v);
      if (!it.weights.empty()) out << R"(,"weight":)" << *weight++;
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
                                     .writes_weights = true,
                                     .sniff = sniff_node_link,
                                     .read = read_node_link,
                                     .write = write_node_link};

}  // namespace halin::detail
