// Step 6, bind: the checker's own readers for graph6, sparse6 and plain edge lists, and the test
// that a certificate is about the graph that was read.
#include <algorithm>
#include <bit>
#include <utility>

#include "names.hpp"
#include "steps.hpp"

namespace halin::checker {
namespace {

// The fields of the last line that was read, which point into its text.
struct Row {
  std::string text;
  std::vector<std::string_view> fields;

  // Reads on to a line that is neither blank nor a comment. False at the end of the file.
  bool next(std::istream& in, std::size_t& line) {
    while (std::getline(in, text)) {
      if (++line == 1 && text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
      expect(text.find("\xEF\xBB\xBF") == std::string::npos, "a byte order mark inside the file");
      expect<UnknownFormat>(text.find('\r') >= text.size() - 1, "a carriage return inside a line");
      split();
      if (!fields.empty() && !fields[0].starts_with('#')) return true;
    }
    expect(!in.bad(), "reading failed");
    return false;
  }

  void split() {
    const auto is_blank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    fields.clear();
    for (auto end = text.begin(); end != text.end();) {
      const auto start = std::find_if_not(end, text.end(), is_blank);
      end = std::find_if(start, text.end(), is_blank);
      if (start != end) fields.emplace_back(start, end);
    }
  }
};

void add_edge(Graph& graph, std::size_t u, std::size_t v, const Options& options) {
  expect(u != v, "a loop; the graph must be simple");
  expect(graph.edge_count() < options.max_edges, "more than ", options.max_edges, " edges");
  graph.tail.insert(graph.tail.end(), {static_cast<Vertex>(u), static_cast<Vertex>(v)});
}

Graph read_edge_list(Row& row, std::istream& in, std::size_t& line, const Options& options) {
  Graph graph;
  Names names;
  do {
    if (row.fields.size() == 3 && row.fields[2] == "{}") row.fields.pop_back();  // From networkx.
    expect<UnknownFormat>(row.fields.size() == 2 && !row.fields[1].starts_with('#'),
                          "expected two names");
    const Vertex u = names.add(row.fields[0]), v = names.add(row.fields[1]);
    graph.vertex_count = vertex_count(names.size(), options);
    add_edge(graph, u, v, options);
  } while (row.next(in, line));
  graph.labels = std::move(names).in_order();
  return graph;
}

// The bytes 63..126 of graph6 and sparse6 hold six bits each, highest first.
struct Bits {
  std::string_view text;
  std::size_t done;

  std::size_t left() const { return 6 * text.size() - done; }
  std::size_t take(std::size_t count) {
    expect(count <= left(), "the line is cut off");
    std::size_t value = 0;
    for (; count > 0; --count, ++done) {
      value = 2 * value + std::size_t{((text[done / 6] - 63) & (32 >> done % 6)) != 0};
    }
    return value;
  }
};

// Like the next one, this leaves `bits` at the padding.
void take_graph6_edges(Bits& bits, Graph& graph, const Options& options) {
  for (std::size_t v = 1; v < graph.vertex_count; ++v) {
    for (std::size_t u = 0; u < v; ++u) {
      if (bits.take(1) == 1) add_edge(graph, u, v, options);
    }
  }
}

void take_sparse6_edges(Bits& bits, Graph& graph, const Options& options) {
  const auto width = static_cast<std::size_t>(std::bit_width(std::max(graph.vertex_count, 1U) - 1));
  std::vector<std::size_t> last_joined(graph.vertex_count, none);
  Bits ahead = bits;
  for (std::size_t v = 0; ahead.left() > width;) {
    v += ahead.take(1);
    const std::size_t u = ahead.take(width);
    if (u <= v && v < graph.vertex_count) {
      expect(std::exchange(last_joined[u], v) != v, "parallel edges; the graph must be simple");
      add_edge(graph, u, v, options);
      bits = ahead;
    }
    v = std::max(u, v);
  }
  for (ahead = bits; ahead.left() > 0;) {  // The padding is ones, but for its first bit.
    expect(ahead.take(1) == 1 || ahead.done == bits.done + 1,
           "the line is cut off, or has extra bytes");
  }
}

Graph decode(std::string_view text, const Options& options) {
  const bool sparse = text.starts_with(':');
  text.remove_prefix(sparse ? 1 : 0);
  for (const char c : text) expect<UnknownFormat>(c >= 63 && c <= 126, "not graph6 or sparse6");
  const std::size_t tildes = text.starts_with("~~") ? 2 : std::size_t{text.starts_with('~')};
  Bits bits{text, 6 * tildes};
  Graph graph;
  graph.vertex_count = vertex_count(bits.take(tildes == 0 ? 6 : 18 * tildes), options);
  if (sparse) {
    take_sparse6_edges(bits, graph, options);
  } else {
    take_graph6_edges(bits, graph, options);
  }
  expect(bits.left() < 6, "the line is too long for ", graph.vertex_count, " vertices");
  return graph;
}

}  // namespace

std::optional<Graph> read_graph(std::istream& in, std::size_t& line, const Options& options) {
  bool is_first = line == 0;
  for (Row row; row.next(in, line); is_first = false) {
    if (is_first && row.fields.size() > 1) return read_edge_list(row, in, line, options);
    expect(row.fields.size() == 1, "a space inside graph6 or sparse6");
    std::string_view code = row.fields[0];
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<"}) {
      if (code.starts_with(header)) code.remove_prefix(header.size());
    }
    expect(!code.starts_with(':') || !in.eof(), "sparse6 without a line end may be cut off");
    if (!code.empty()) return decode(code, options);
  }
  return std::nullopt;
}

void require_same_graph(const Graph& certified, Graph from_file) {
  const Vertex n = certified.vertex_count;
  const bool may_have_header = !from_file.labels.empty() && from_file.vertex_count > n;
  require(from_file.vertex_count == n, "it has ", n, " vertices, the file ", from_file.vertex_count,
          may_have_header ? "; a header would count as an edge" : "");
  if (!certified.labels.empty() || !from_file.labels.empty()) {
    Names names;
    for (Vertex v = 0; v < n; ++v) names.add(certified.name(v));
    std::vector<Vertex> image(n);
    for (Vertex v = 0; v < n; ++v) {
      image[v] = names.find(from_file.name(v));
      require(image[v] != none, "vertex ", from_file.show(v), " is only in the file");
    }
    for (Vertex& v : from_file.tail) v = image[v];
  }
  std::vector<Vertex> certified_at(n, none), in_file_at(n, none);
  from_file.list_darts();
  for (Vertex v = 0; v < n; ++v) {
    for (const Dart dart : certified.darts[v]) certified_at[certified.head(dart)] = v;
    for (const Dart dart : from_file.darts[v]) {
      const Vertex w = from_file.head(dart);
      require(certified_at[w] == v, certified.show(v, w), " is only in the file");
      in_file_at[w] = v;
    }
    for (const Dart dart : certified.darts[v]) {
      const Vertex w = certified.head(dart);
      require(in_file_at[w] == v, certified.show(v, w), " is only in the certificate");
    }
  }
}

}  // namespace halin::checker
