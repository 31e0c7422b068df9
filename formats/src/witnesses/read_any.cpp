// Telling the forms of a witness apart. Whatever holds edges or rotations is read as a graph.
#include <algorithm>

#include "tables/table.hpp"
#include "text/literal.hpp"
#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

void read_as_graphs(const WitnessReader& reader) {
  const Detected detected = detect_format(reader.input);
  const Format& format = detected.format;
  const bool is_positional = is_among(format.name, "planar_code plantri-ascii planarity rows");
  const Sink sink = [&](const Record& record) {
    Listing listing = record.take_listing();
    Witness witness{record.place.position, std::move(listing.names)};
    witness.edges = std::move(listing.arcs);
    witness.may_skip_graphs = format.name == "planar_code";
    if (is_positional) {
      witness.first_position = are_plain(witness.names) ? 0 : 1;
      witness.vertex_count = witness.names.size();
      witness.names = Names(witness.names.size(), *witness.first_position);
    }
    reader.emit(std::move(witness));
  };
  Reader graph_reader{reader.input, sink};
  detected.read(graph_reader);
}

bool is_pair(std::string_view item, const WitnessReader& reader) {
  return item.starts_with('(') && !reader.is_vertex(item) && !reader.is_vertex(tuple_name(item));
}

// "a -> b -> c", with or without the blanks.
std::vector<std::string> without_arrows(std::vector<std::string> items,
                                        const WitnessReader& reader) {
  if (items.size() > 2 && is_dash(items[1]) && !reader.is_vertex(items[1]))
    std::erase(items, std::string(items[1]));
  if (items.size() != 1 || reader.is_vertex(items[0])) return items;
  for (const std::string_view arrow : {"->", "--", "\u2192", "-"}) {
    std::vector<std::string> names;
    std::string_view rest = items[0];
    for (std::size_t at; (at = rest.find(arrow)) != std::string_view::npos;
         rest.remove_prefix(at + arrow.size()))
      names.emplace_back(trim(rest.substr(0, at)));
    names.emplace_back(trim(rest));
    if (names.size() > 2) return names;
  }
  return items;
}

// Each line is a witness, unless there is one vertex to a line.
void read_lines(const WitnessReader& reader, const Table& table, bool is_column) {
  std::vector<std::string> items;
  for (const std::unique_ptr<Rows> rows = table.rows_of(reader.input); rows->next();) {
    items.insert(items.end(), rows->row.begin(), rows->row.end());
    if (!is_column)
      reader.emit(witness_of_items(without_arrows(std::exchange(items, {}), reader), reader,
                                   rows->place()));
  }
  if (!items.empty()) reader.emit(witness_of_items(items, reader, {reader.input.source().get()}));
}

// Concorde's n, and then n positions on several lines.
bool is_counted_tour(const Table& table) {
  if (table.rows.size() < 2 || table.rows[0].size() != 1) return false;
  const std::uint64_t n = to_integer(table.rows[0][0]).value_or(0);
  std::size_t cells = 0;
  for (const Row& row : table.rows_from(1)) {
    if (!std::ranges::all_of(
            row, [n](std::string_view cell) { return to_integer(cell).value_or(n + 1) <= n; }))
      return false;
    cells += row.size();
  }
  return table.rows[1].size() > 2
             ? cells == n || !table.has_all_rows
             : cells == n && table.rows.back()[0] != table.rows[0][0] && table.rows[1].size() == 1;
}

// Braces also hold node-link JSON, and dictionaries of neighbours.
bool is_literal(std::string_view text, std::string_view format_name) {
  if (!text.starts_with('{')) return text.starts_with('[');
  text.remove_prefix(std::min(text.find_first_not_of("{\"' \t\r\n"), text.size()));
  const std::string_view key = text.substr(0, text.find_first_of("\"'"));
  return !is_among(format_name, "dict json") || key.ends_with("cycle") ||
         is_among(key, "leaves tree format");
}

// Whatever its vertices are called: their names must not make it another format.
bool is_dictionary_of_vertices(std::string_view text, const WitnessReader& reader) try {
  Literal literal(text, reader.input.place());
  return literal.accept('{') && reader.is_vertex(literal.name()) && literal.accept(':') &&
         literal.accept('[') && literal.peek() != '{';
} catch (const ReadError&) {
  return false;
}

// As in a certificate, or as GAP numbers them.
Witness read_list_of_rotations(Document& document) {
  Literal literal(document);
  std::vector<std::pair<std::uint64_t, std::string>> arcs;
  std::uint64_t count = 0;
  literal.items([&] {
    literal.items([&] { arcs.emplace_back(count, literal.name()); });
    ++count;
  });
  const auto has_head = [&arcs](std::uint64_t v) {
    return std::ranges::count(arcs, std::to_string(v), &decltype(arcs)::value_type::second) > 0;
  };
  const Vertex first = !has_head(0) && has_head(count) ? 1 : 0;
  NamedBuilder builder(literal.place());
  for (const auto& [u, v] : arcs) builder.add_arc(std::to_string(u + first), v);
  Listing listing = builder.finish(Repeats::normal);
  return {.position = document.first_line(),
          .names = std::move(listing.names),
          .first_position = first,
          .edges = std::move(listing.arcs),
          .vertex_count = count};
}

bool has_line_starting(const Sample& sample, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(sample.lines(), [&](std::string_view line) {
    return std::ranges::any_of(starts,
                               [&](std::string_view start) { return line.starts_with(start); });
  });
}

}  // namespace

std::vector<Edge> paired(std::span<const Vertex> ends) {
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < ends.size(); i += 2) edges.push_back({ends[i], ends[i + 1]});
  return edges;
}

Witness witness_of_items(std::span<const std::string> items, const WitnessReader& reader,
                         const Place& place) {
  Witness witness{place.position};
  NameList list(place);
  if (items.empty() || !is_pair(items[0], reader)) {
    for (const std::string& item : items) list.add(item);
    witness.cycle = list.finish(witness.names);
    return witness;
  }
  for (const std::string& item : items) {
    Literal pair(item, place);
    const std::size_t before = list.size();
    pair.items([&] { list.size() < before + 2 ? list.add(pair.name()) : pair.skip_value(); });
    if (list.size() != before + 2) place.fail("expected a pair, and found {}", excerpt(item));
  }
  witness.edges = paired(list.finish(witness.names));
  return witness;
}

void read_vertices_or_edges(const WitnessReader& outer) {
  const WitnessReader reader = with_absences(outer);
  if (starts_with_line_of_names(reader)) return read_lines_of_names(reader);
  const Sample sample = sample_of(reader.input);
  reader.input.detect_line_ends();
  const std::string_view text = trim(sample.text);
  if (has_line_starting(sample, {"TOUR_SECTION"}) && !text.starts_with('[') &&
      !text.starts_with('{'))
    return read_tours(outer);
  if (has_line_starting(sample, {">A ham", ">H ", ">Z ", "Cycle in input "}))
    return read_nauty_cycles(outer);
  const Format* const format = format_sure_of(sample);
  const std::string_view name = format != nullptr ? format->name : "";
  if (text.empty() || (name != "graph6" && is_literal(text, name))) return read_literals(reader);

  const Table table(reader.input, false);
  if (is_counted_tour(table)) return read_counted_tour(outer);
  const Row none;
  const Row& first = table.rows.empty() ? none : table.rows[0];
  const Row& last = table.rows.empty() ? none : table.rows.back();
  const bool is_name = reader.is_vertex(first[0]);
  if (format != nullptr && (name != "graph6" || !is_name))
    return read_as_graphs(reader);  // A short name can pass for graph6.
  if (!is_pair(first[0], reader) && (last.size() == 2 || (last.size() == 3 && is_dash(last[1])))) {
    if (last.size() == 2)
      reader.input.source()->options.columns = "1,2";  // Or a cycle may pass for lists.
    return read_as_graphs(reader);
  }
  const bool is_column =
      std::ranges::all_of(table.rows, [](const Row& row) { return row.size() == 1; }) &&
      without_arrows({std::string(first[0])}, reader).size() == 1;
  read_lines(reader, table, is_column);
}

void read_rotations(const WitnessReader& outer) {
  const WitnessReader reader = with_absences(outer);
  const std::string_view text = trim(sample_of(reader.input).text);
  if (is_dictionary_of_vertices(text, reader)) reader.input.source()->options.format = "dict";
  if (!text.empty() && !text.starts_with('[')) return read_as_graphs(reader);
  while (std::optional<Document> document = next_document(reader.input, literal_syntax))
    reader.emit(read_list_of_rotations(*document));
}

WitnessReader with_absences(const WitnessReader& reader) {
  const auto take_absences = [&reader] {
    Input& input = reader.input;
    while (!input.source()->is_binary) {
      const std::string_view line = trim(input.peek_line());
      const bool is_absent = is_among(line, "null None no") && !reader.is_vertex(line);
      if (!is_absent && (!line.empty() || input.peek_line().empty())) return;
      input.take_line();
      if (is_absent) reader.emit({.position = input.place().position, .flaw = "it has no witness"});
    }
  };
  if (reader.input.peek(1).find_first_of("nN") == 0) take_absences();
  const auto emit = [&reader, take_absences](Witness witness) {
    reader.emit(std::move(witness));
    take_absences();
  };
  return {reader.input, emit, reader.is_vertex};
}

}  // namespace halin::detail
