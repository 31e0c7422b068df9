// Node-link JSON, as networkx writes it: "nodes" with an "id", and "links" or "edges" with a
// "source" and a "target". The links of a PlanarEmbedding also have "cw", the next clockwise.
#include <map>
#include <unordered_map>

#include <nlohmann/json.hpp>

#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "text/literal.hpp"

namespace halin::detail {
namespace {

using Json = nlohmann::json;

// A dictionary of lists is the only other graph that starts with a brace and a quote.
bool sniff_node_link(const Sample& sample) {
  std::string_view text = trim(sample.text);
  if (!text.starts_with('{') || !trim(text.substr(1)).starts_with('"')) return false;
  text = trim(text.substr(std::min(text.find(':'), text.size() - 1) + 1));
  const bool is_list = text.starts_with('[') && !trim(text.substr(1)).starts_with('{');
  const bool has_nodes = sample.text.find("\"nodes\"") != std::string_view::npos;
  return !is_list || has_nodes;
}

class NodeLinkReader {
 public:
  NodeLinkReader(const Json& graph, const Place& place) : graph_(graph), place_(place) {}

  Listing read() {
    if (flag("format", "halin-certificate")) {
      place_.fail("this is a certificate, not a graph; halin-check reads those");
    }
    if (graph_.contains("links") && graph_.contains("edges")) {
      place_.fail(R"(it has both "links" and "edges")");
    }
    name_nodes(array("nodes"));
    const Json& links = array(graph_.contains("edges") ? "edges" : "links");
    const bool is_embedding = !links.empty() && links[0].contains("cw");
    is_embedding ? add_rotations(links) : add_links(links);
    if (is_embedding) return builder_.finish(Repeats::both_ends);
    const bool is_directed = flag("directed", true);
    if (is_directed) note_directions(place_);
    if (flag("multigraph", true)) {
      return builder_.finish(is_directed ? Repeats::parallel_arcs : Repeats::parallel_edges);
    }
    return builder_.finish(is_directed ? Repeats::normal : Repeats::noted);
  }

 private:
  bool flag(const char* key, const Json& value) const {
    return graph_.contains(key) && graph_[key] == value;
  }

  const Json& array(const char* key) const {
    if (!graph_.contains(key) || !graph_[key].is_array()) {
      place_.fail(R"(expected node-link JSON, which has an array "{}")", key);
    }
    return graph_[key];
  }

  // 1 and "1" are different vertices. Where both occur, the string keeps its quotes.
  void name_nodes(const Json& nodes) {
    std::vector<Json> ids;
    for (const Json& node : nodes) {
      if (!node.is_object()) place_.fail("node {} is not an object", ids.size() + 1);
      const Json& id = ids.emplace_back(node.contains("id") ? node["id"] : Json(ids.size()));
      const std::string name = id.is_array() ? tuple_name(id.dump()) : id.dump();
      if (!names_.emplace(id.dump(), name).second) place_.fail("two nodes have the id {}", name);
      if (!id.is_string() && ++users_[name] > 1) place_.fail("two nodes have the id {}", name);
    }
    for (const Json& id : ids) {
      std::string& name = names_[id.dump()];
      if (id.is_string() && !users_.contains(id)) name = id;
      builder_.add_vertex(name);
    }
  }

  const std::string& end(const Json& link, const char* key) const {
    if (!link.contains(key)) place_.fail(R"(the link {} has no "{}")", excerpt(link.dump()), key);
    const auto found = names_.find(link[key].dump());
    if (found == names_.end()) {
      place_.fail(R"(a link has the {} {}, which no node has as its "id")", key, link[key].dump());
    }
    return found->second;
  }

  void add_links(const Json& links) {
    for (const Json& link : links) {
      builder_.add_arc(end(link, "source"), end(link, "target"));
      if (link.contains("weight")) note_weights(place_);
    }
  }

  void add_rotations(const Json& links) {
    using Name = std::string_view;
    std::map<std::pair<Name, Name>, Name> next;
    for (const Json& link : links) {
      const std::pair<Name, Name> arc(end(link, "source"), end(link, "target"));
      if (!next.emplace(arc, end(link, "cw")).second) place_.fail("a half-edge is repeated");
    }
    while (!next.empty()) {
      const auto [u, first] = next.begin()->first;
      Name v = first;
      for (auto arc = next.begin(); arc != next.end(); arc = next.find({u, v})) {
        builder_.add_arc(u, v);
        v = next.extract(arc).mapped();
      }
      if (v != first || (!next.empty() && next.begin()->first.first == u)) {
        place_.fail(R"(the "cw" links around vertex {} are not one cycle)", u);
      }
    }
  }

  const Json& graph_;
  const Place& place_;
  NamedBuilder builder_{place_};
  std::unordered_map<std::string, std::string> names_;  // By the JSON text of the id.
  std::unordered_map<std::string, int> users_;          // Of the names of ids that are no strings.
};

Json parse_node_link(Document& document) {
  try {
    return Json::parse(document.text());
  } catch (const Json::parse_error& error) {
    const std::string_view cause = error.what();
    document.place(error.byte - 1).fail("this is not JSON{}", cause.substr(cause.find(": ")));
  } catch (const Json::out_of_range&) {
    document.place(0).fail("a number is too large");
  }
}

void read_node_link(Reader& reader) {
  while (std::optional<Document> document = next_document(reader.input, json_syntax)) {
    const Place place{reader.input.source().get(), document->first_line()};
    reader.emit(NodeLinkReader(parse_node_link(*document), place).read(), place.position);
  }
}

void write_node_link(Output& out, const Graph& graph) {
  out << R"({"directed":false,"multigraph":false,"graph":{},"nodes":[)";
  for (Vertex v = 0; v < graph.vertex_count(); ++v)
    out << (v == 0 ? "" : ",") << R"({"id":)" << v << '}';
  out << R"(],"links":[)";
  out.join(graph.edges(), ",", [&](Edge edge) {
    out << R"({"source":)" << edge.u << R"(,"target":)" << edge.v << '}';
  });
  out << "]}\n";
}

}  // namespace

extern const Format node_link_format{.name = "json",
                                     .extensions = "json jsonl",
                                     .holds_many = true,
                                     .sniff = sniff_node_link,
                                     .read = read_node_link,
                                     .write = write_node_link};

}  // namespace halin::detail
