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

// Each line is a witness, unless there is one item to a line.
void read_lines(const WitnessReader& reader, const Table& table, bool is_column) {
  Input& input = reader.input;
  std::vector<std::string> items;
  for (const std::unique_ptr<Rows> rows = table.rows_of(input); rows->next();) {
    items.insert(items.end(), rows->row.begin(), rows->row.end());
    if (!is_column) reader.emit(witness_of_items(std::exchange(items, {}), reader, input.place()));
  }
  if (!items.empty()) reader.emit(witness_of_items(items, reader, {input.source().get()}));
}

// Braces also hold node-link JSON, and dictionaries of neighbours.
bool is_literal(std::string_view text, std::string_view format_name) {
  if (!text.starts_with('{')) return text.starts_with('[');
  if (text.find("\"nodes\"") != std::string_view::npos) return false;
  text.remove_prefix(std::min(text.find_first_not_of("{\"' \t\r\n"), text.size()));
  const std::string_view key = text.substr(0, text.find_first_of("\"'"));
  return format_name != "dict" || key.ends_with("cycle") || is_among(key, "leaves tree");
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

void read_vertices_or_edges(const WitnessReader& reader) {
  const Sample sample = sample_of(reader.input);
  reader.input.detect_line_ends();
  const std::string_view text = trim(sample.text);
  if (has_line_starting(sample, {"TOUR_SECTION"})) return read_tours(reader);
  if (has_line_starting(sample, {">A ham", ">H ", ">Z ", "Cycle in input "}))
    return read_nauty_cycles(reader);
  const Format* const format = format_sure_of(sample);
  const std::string_view name = format != nullptr ? format->name : "";
  if (name != "graph6" && is_literal(text, name)) return read_literals(reader);

  const Table table(reader.input, false);
  const auto has_width = [&](std::size_t width) {
    return std::ranges::all_of(table.rows, [=](const Row& row) { return row.size() == width; });
  };
  const bool are_names = !table.rows.empty() && reader.is_vertex(table.rows[0][0]);
  const bool are_pairs = !table.rows.empty() && is_pair(table.rows[0][0], reader);
  // A short name can pass for graph6.
  const bool is_graph = format != nullptr && (name != "graph6" || !are_names);
  const bool is_edge_list = !are_pairs && !table.rows.empty() && table.rows.back().size() == 2;
  if (is_graph || is_edge_list) return read_as_graphs(reader);
  read_lines(reader, table, has_width(1));
}

void read_rotations(const WitnessReader& reader) {
  const Sample sample = sample_of(reader.input);
  if (!trim(sample.text).starts_with("[")) return read_as_graphs(reader);
  // A list of rotations, as in a certificate.
  while (std::optional<Document> document = next_document(reader.input, literal_syntax)) {
    Literal literal(*document);
    NamedBuilder builder(literal.place());
    std::uint64_t count = 0;
    literal.items([&] {
      const std::string u = std::to_string(count++);
      literal.items([&] { builder.add_arc(u, literal.name()); });
    });
    Listing listing = builder.finish(Repeats::normal);
    reader.emit({.position = document->first_line(),
                 .names = std::move(listing.names),
                 .first_position = 0,
                 .edges = std::move(listing.arcs),
                 .vertex_count = count});
  }
}

}  // namespace halin::detail
