#include "tables/writers.hpp"

#include <algorithm>

#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

bool is_formula(std::string_view name) {
  const bool is_number = to_real(name) && name.find(',') == std::string_view::npos;
  return name.find_first_of("=+-@") == 0 && !is_number;
}

bool is_no_cell(std::string_view name) {
  return name.empty() || trim(name) != name ||
         std::ranges::any_of(name, [](unsigned char c) { return c < ' '; });
}

void require_table_holds(const Writing& it) {
  it.refuse_names(is_no_cell, "a table");
  if (const std::vector<Vertex> lone = isolated_vertices(it.graph); !lone.empty()) {
    throw std::domain_error(
        fmt::format("an edge list cannot hold the isolated vertex {}; sparse6, GML and JSON can",
                    excerpt(it.names[lone[0]])));
  }
}

struct Style {
  std::string top;
  char separator;
  bool quotes_all = false;
};

void write_cell(Output& out, const Names& names, Vertex v, const Style& style) {
  if (names.are_numbers()) {
    out << names.number(v);
    return;
  }
  const std::string& name = UncheckedNames::words(names)[v];
  const bool needs_quotes = style.quotes_all || name.find(style.separator) != std::string::npos ||
                            name.starts_with('"') ||
                            (style.separator == ',' && name.find('"') != std::string::npos);
  if (!needs_quotes) {
    out << name;
    return;
  }
  out << '"';
  for (const char c : name) c == '"' ? out << "\"\"" : out << c;
  out << '"';
}

void write_pairs(Output& out, const Writing& it, const Names& names, const Style& style) {
  out << style.top;
  const std::uint64_t* weight = it.weights.data();
  for (const auto [u, v] : it.graph.edges()) {
    write_cell(out, names, u, style);
    write_cell(out << style.separator, names, v, style);
    if (!it.weights.empty()) out << style.separator << *weight++;
    out << '\n';
  }
}

bool reads_back(std::string_view text, const auto& is_same) try {
  Input input({.max_vertices = Graph::max_vertices}, view_bytes(text));
  return is_same(read_one_graph(input));
} catch (const ReadError&) {
  return false;
}

// In the first of the styles, plainest first, that halin reads as this graph.
void write_in_some(std::initializer_list<Style> styles, Output& out, const Writing& it,
                   const Names& names) {
  if (it.is_generated && it.weights.empty()) return write_pairs(out, it, names, *styles.begin());
  const auto is_same = [&](const NamedGraph& read) {
    const auto are_alike = [&](Edge ours, Edge theirs) {
      return names[ours.u] == read.names[theirs.u] && names[ours.v] == read.names[theirs.v];
    };
    return read.graph.vertex_count() == it.graph.vertex_count() &&
           std::ranges::equal(it.graph.edges(), read.graph.edges(), are_alike);
  };
  for (const Style& style : styles) {
    Output text;
    write_pairs(text, it, names, style);
    if (!reads_back(text.text(), is_same)) continue;
    const auto has_blank = [](const std::string& name) {
      return name.find(' ') != std::string::npos || name.starts_with('"');
    };
    if (style.separator != ',' &&
        (style.quotes_all || std::ranges::any_of(UncheckedNames::words(names), has_blank))) {
      it.note("quotes",
              "some names have spaces or need quotes, so halin-check cannot read this file; it can "
              "read sparse6");
    }
    const auto has_hash = [](const std::string& name) {
      return name.find('#') != std::string::npos;
    };
    if (style.separator != ',' && std::ranges::any_of(UncheckedNames::words(names), has_hash))
      it.note("hashes",
              "a name has #, which networkx takes for a comment unless it is given comments=None");
    out << text.text();
    return;
  }
  throw std::domain_error(
      "with these names, this table would not be read as the same graph; JSON can hold any names");
}

void write_without_header(Output& out, const Writing& it, char separator) {
  require_table_holds(it);
  const std::string comment = std::string(format_comment) + "edgelist\n";
  write_in_some(
      {{"", separator}, {comment, separator}, {"", separator, true}, {comment, separator, true}},
      out, it, it.names);
}

// A spreadsheet runs a cell that starts as a formula does, in quotes too.
std::optional<Names> without_formulas(const Writing& it) {
  if (std::ranges::none_of(UncheckedNames::words(it.names), is_formula)) return std::nullopt;
  std::vector<std::string> words = UncheckedNames::words(it.names);
  const NameIndex index(it.names);
  for (std::string& word : words) {
    if (!is_formula(word)) continue;
    word.insert(0, 1, '\'');
    if (index.find(word))
      throw std::domain_error(
          fmt::format("in CSV, two vertices would be called {}", excerpt(word)));
  }
  it.note("formulas",
          "a name that a spreadsheet would run as a formula gets an apostrophe before it");
  return UncheckedNames::distinct(std::move(words));
}

}  // namespace

void write_edge_list(Output& out, const Writing& it) { write_without_header(out, it, ' '); }

void write_tsv(Output& out, const Writing& it) { write_without_header(out, it, '\t'); }

void write_csv(Output& out, const Writing& it) {
  require_table_holds(it);
  const std::optional<Names> safe = without_formulas(it);
  const std::string usual = it.weights.empty() ? "Source,Target\n" : "Source,Target,Weight\n";
  write_in_some({{usual, ','},
                 {usual, ',', true},
                 {"node1,node2\n", ',', true},
                 {std::string(format_comment) + "edgelist\n", ',', true}},
                out, it, safe ? *safe : it.names);
}

void write_matrix(Output& out, const Writing& it) {
  constexpr std::size_t largest = 20'000;  // That is under a gigabyte.
  const std::size_t n = it.graph.vertex_count();
  if (n == 0 || n > largest)
    throw std::domain_error(fmt::format("a matrix is written for 1 to {} vertices", largest));
  it.note_if_names_are_lost(0);
  if (n < 3) out << format_comment << "matrix\n";
  const VertexLists neighbours = adjacency(it.graph);
  std::string row;
  for (Vertex v = 0; v < n; ++v) row += v + 1 < n ? "0 " : "0\n";
  for (Vertex u = 0; u < n; ++u) {
    for (const std::size_t v : neighbours[u]) row[2 * v] = '1';
    out << row;
    for (const std::size_t v : neighbours[u]) row[2 * v] = '0';
  }
}

}  // namespace halin::detail
