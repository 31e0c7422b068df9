// DOT, by Graphviz's own reader, which is the only definition that the language has.
#include <algorithm>
#include <memory>
#include <mutex>

#include <cgraph.h>

#include <halin/detail/document.hpp>
#include <halin/detail/format.hpp>

#include "documents/dot_size.hpp"
#include "node_list.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

bool sniff_dot(const Sample& sample) {
  std::string_view rest = sample.text;
  const auto next = [&rest] {
    skip_space(rest, dot_syntax);
    return lower_case(cut_word(rest, "{\"/"));
  };
  std::string word = next();
  if (word == "strict") word = next();
  if (word != "graph" && word != "digraph") return false;
  word = next();
  return word == "{" || word == "\"" || word.starts_with('<') || next() == "{";
}

// cgraph's parser has global state, and reports through a function with no context.
std::mutex cgraph_mutex;
std::string complaint;

int keep_complaint(char* text) {
  complaint += text;
  return 0;
}

// cgraph forgets a name that starts with %, so that goes in as a byte that UTF-8 never has.
constexpr char masked_percent = '\xFF';

using DotGraph = std::unique_ptr<Agraph_t, decltype(&agclose)>;

// cgraph's lexer keeps what it has not used of one text, and the string or comment that it was in,
// for the next text, and no public call resets it. These lines close whichever is open, and are
// comments if none is.
void reset_lexer_after(std::string_view text) {
  std::string closers = "\n// */ // \"\n";
  for (auto open = std::ranges::count(text, '<'); open > 0; --open) closers += "// >\n";
  while (Agraph_t* left_over = agmemread(closers.c_str())) agclose(left_over);
}

DotGraph parse_dot(Document& document) {
  complaint.clear();
  agseterrf(keep_complaint);
  agreseterrors();
  // cgraph takes the number of the next line from a directive, as the C preprocessor writes it.
  std::string text = fmt::format("\n# {}\n{}", document.place(0).position, document.text());
  std::ranges::replace(text, '%', masked_percent);
  DotGraph graph(agmemread(text.c_str()), agclose);
  const bool has_failed = !graph || agerrors() > AGWARN;
  const std::string cause(trim(std::string_view(complaint).substr(complaint.find(' ') + 1)));
  reset_lexer_after(text);

  const Place file{document.place(0).source};
  const std::string first_line = cause.substr(0, cause.find('\n'));
  if (has_failed) file.fail("this is not DOT: {}", first_line);
  if (!cause.empty()) file.note("Graphviz warns: {}", first_line);
  return graph;
}

std::string unmasked(const char* text) {
  std::string name = text;
  std::ranges::replace(name, masked_percent, '%');
  return name;
}

Listing build_dot(Agraph_t* graph, const Place& place) {
  NodeList nodes(place);
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    const std::string name = unmasked(agnameof(node));
    if (nodes.has(name)) continue;  // Graphviz 13 made <c> and "c" two nodes. Here they stay one.
    nodes.add_node(name);
    for (Agsym_t* key = nullptr; (key = agnxtattr(graph, AGNODE, key)) != nullptr;) {
      if (nodes.wants(key->name)) nodes.add_attribute(key->name, unmasked(agxget(node, key)));
    }
  }
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    const std::string tail = unmasked(agnameof(node));
    for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge)) {
      nodes.add_edge(tail, unmasked(agnameof(aghead(edge))));
      if (!nodes.wants_data()) continue;
      for (Agsym_t* key = nullptr; (key = agnxtattr(graph, AGEDGE, key)) != nullptr;)
        nodes.add_edge_data(key->name, unmasked(agxget(edge, key)));
    }
  }
  if (agisdirected(graph) != 0) note_directions(place);
  return nodes.finish(repeats_in(agisdirected(graph) != 0));
}

void read_dot(Reader& reader) {
  while (std::optional<Document> document = next_document(reader.input, dot_syntax)) {
    if (trim(document->text()) == ";") continue;
    const Place place{reader.input.source().get(), document->first_line()};
    require_room_for_dot(document->text(), place);
    std::unique_lock lock(cgraph_mutex);
    Listing listing = build_dot(parse_dot(*document).get(), place);
    lock.unlock();
    reader.emit(std::move(listing), place.position);
  }
}

// In quotes, a backslash escapes a quote, and cannot itself be escaped.
bool has_stray_backslash(std::string_view name) {
  for (std::size_t i = 0; i < name.size(); ++i) {
    if (name[i] == '\\' && (++i == name.size() || name[i] == '"')) return true;
  }
  return false;
}

void write_dot_name(Output& out, const Names& names, Vertex v) {
  if (names.are_numbers()) {
    out << names.number(v);
    return;
  }
  out << '"';
  for (const char c : names[v]) c == '"' ? out << "\\\"" : out << c;
  out << '"';
}

void write_dot(Output& out, const Writing& it) {
  it.refuse_names(
      [](std::string_view name) {
        return has_stray_backslash(name) ||
               name.find_first_of(std::string_view("\n\0", 2)) != std::string_view::npos;
      },
      "DOT");
  out << "graph {\n";
  const std::vector<Vertex> isolated = isolated_vertices(it.graph);
  for (Vertex v = 0; v < it.graph.vertex_count();
       ++v) {  // Words are in the order of first mention.
    if (it.names.are_numbers() && !std::ranges::binary_search(isolated, v)) continue;
    write_dot_name(out << "  ", it.names, v);
    out << ";\n";
  }
  for (const auto [u, v] : it.graph.edges()) {
    write_dot_name(out << "  ", it.names, u);
    write_dot_name(out << " -- ", it.names, v);
    out << ";\n";
  }
  out << "}\n";
}

}  // namespace

extern const Format dot_format{.name = "dot",
                               .extensions = "dot gv",
                               .holds_many = true,
                               .has_attributes = true,
                               .sniff = sniff_dot,
                               .read = read_dot,
                               .write = write_dot};

}  // namespace halin::detail
