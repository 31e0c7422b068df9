// Telling the forms of a witness apart. Whatever holds edges or rotations is read as a graph.
#include <algorithm>

#include "tables/reading.hpp"
#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

void read_as_graphs(const WitnessReader& reader, bool needs_rotations = false) {
  const DetectedFormat detected = detect_format(reader.input);
  const Format& format = detected.format;
  const bool is_positional = is_among(format.name, "planar_code plantri-ascii planarity rows");
  const Sink sink = [&](const Record& record) {
    Listing listing = record.take_listing();
    // Elsewhere the order of the edges means nothing, and their data might hold the true one.
    const bool has_order =
        is_positional || is_among(format.name, "lists listg adjlist metis json edgelist");
    if (needs_rotations && (!has_order || listing.has_edge_data ||
                            (format.name == "edgelist" && one_way_arc(listing))))
      record.place.fail(
          "expected an embedding such as {{0: [1, 2], 1: [2, 0], 2: [0, 1]}}, and found a graph as "
          "{}",
          format.name);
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

// "a -> b -> c", with or without the blanks.
std::vector<std::string> without_arrows(std::vector<std::string> items,
                                        const WitnessReader& reader) {
  if (items.size() > 2 && is_dash(items[1]) && !reader.is_vertex(items[1]))
    std::erase(items, std::string(items[1]));
  if (items.size() != 1 || reader.is_vertex(items[0])) return items;
  const std::vector<std::string_view> names = split_at_dashes(items[0]);
  return {names.begin(), names.end()};
}

// Each line is a witness, unless there is one vertex to a line.
void read_lines(const WitnessReader& reader, const Table& table, bool is_column) {
  const auto emit = [&reader](const std::vector<std::string>& items, const Place& place) {
    Witness witness{place.position};
    NameList list(place);
    for (const std::string& item : items) list.add(item);
    witness.cycle = list.finish(witness.names);
    reader.emit(std::move(witness));
  };
  std::vector<std::string> items;
  for (const std::unique_ptr<Rows> rows = table.rows_of(reader.input); rows->next();) {
    items.insert(items.end(), rows->row.begin(), rows->row.end());
    if (!is_column) emit(without_arrows(std::exchange(items, {}), reader), rows->place());
  }
  if (!items.empty()) emit(items, {reader.input.source().get()});
}

// Edges without brackets around them all: "(0,1) (1,2)" or "0-1, 1-2". They may go on over lines.
void read_loose_pairs(const WitnessReader& reader, bool is_one_a_line) {
  Input& input = reader.input;
  while (!input.peek_filled_line().empty()) {
    Document document(
        input, is_one_a_line ? input.peek(~std::size_t{0}).size() : input.peek_line().size());
    const Printed printed(document);
    Witness witness{document.first_line()};
    NameList list(document.place(0));
    add_pairs(printed, printed.values(), list);
    witness.edges = paired(list.finish(witness.names));
    reader.emit(std::move(witness));
  }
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

// Braces also hold node-link JSON. A dictionary of vertices is none, whatever they are called.
bool is_printed_witness(const Sample& sample, const WitnessReader& reader) {
  const Format* const format = format_sure_of(sample);
  std::string_view text = trim(sample.text);
  const std::string_view answer = leading_answer(text.substr(0, text.find('\n')));
  if (!answer.empty() && !reader.is_vertex(answer)) return true;
  if (format == nullptr) return text.empty() || text[0] == '[' || text[0] == '{';
  if (format->name != "json") return is_among(format->name, "dict pairs");
  cut_printed_token(text);
  const std::string_view quoted = cut_printed_token(text),
                         key = quoted.substr(1, quoted.size() - 2);
  if (key.ends_with("cycle") || is_among(key, "leaves tree format")) return true;
  return (reader.is_vertex(key) || key.find('\\') != std::string_view::npos) &&
         cut_printed_token(text) == ":" && cut_printed_token(text) == "[" &&
         cut_printed_token(text) != "{";
}

// No cycle has two vertices, so this is an edge, and the others follow it.
bool starts_with_lone_pair(std::string_view text) {
  std::vector<std::string_view> tokens;
  while (tokens.size() < 5) tokens.push_back(cut_printed_token(text));
  const auto is_one_of = [&tokens](std::size_t i, std::string_view marks) {
    return tokens[i].find_first_of(marks) == 0;
  };
  return is_one_of(0, "([{") && !is_one_of(1, "([{") && tokens[2] == "," && !is_one_of(3, "([{") &&
         is_one_of(4, ")]}") && !is_among(tokens[1], "True False");
}

bool has_line_starting(const Sample& sample, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(sample.lines(), [&](std::string_view line) {
    return std::ranges::any_of(starts,
                               [&](std::string_view start) { return line.starts_with(start); });
  });
}

}  // namespace

void read_vertices_or_edges(const WitnessReader& outer, WitnessShape wanted) {
  const WitnessReader reader =
      guarded(outer, wanted == WitnessShape::subgraph ? "[(0, 1), (1, 2)]" : "[0, 1, 2]");
  if (starts_with_line_of_names(reader)) return read_lines_of_names(reader);
  const Sample sample = sample_of(reader.input);
  const std::string_view text = trim(sample.text);
  if (has_line_starting(sample, {"TOUR_SECTION"}) && !text.starts_with('[') &&
      !text.starts_with('{'))
    return read_tours(outer);
  if (has_line_starting(sample, {">A ham", ">H ", ">Z ", "Cycle in input "}))
    return read_nauty_cycles(outer);
  const Format* const format = format_sure_of(sample);
  if (format != nullptr && is_among(format->name, "planar_code dot gml graphml gexf"))
    return read_as_graphs(reader);
  const bool is_printed =
      is_printed_witness(sample, reader) && !starts_with_tuple_of_vertex(text, reader);
  if (is_printed && starts_with_lone_pair(text)) return read_loose_pairs(reader, true);
  if (is_printed) {
    return read_printed_witnesses(reader, [&](const Printed& printed, const Value& value,
                                              std::optional<bool> /*stated*/) {
      return wanted == WitnessShape::tour ? tour_in(printed, value, reader)
                                          : vertices_or_edges_in(printed, value, wanted, reader);
    });
  }

  if (wanted == WitnessShape::tour && read_selected_edges(reader)) return;
  const Table table(reader.input);
  if (is_counted_tour(table)) return read_counted_tour(outer);
  const Row none;
  const Row &first = table.rows.empty() ? none : table.rows[0],
            &last = table.rows.empty() ? none : table.rows.back();
  const bool is_name = reader.is_vertex(first[0]) || reader.is_vertex(tuple_name(first[0]));
  if (!is_name &&
      (first[0].starts_with('(') || (first.size() > 2 && split_at_dashes(first[0]).size() == 2)))
    return read_loose_pairs(reader, false);
  if (format != nullptr && format->name != "pairs" && (format->name != "graph6" || !is_name))
    return read_as_graphs(reader);  // A short name can pass for graph6.
  // A first word that is no vertex may be a header, or a title.
  const std::string start = without_arrows({std::string(first[0])}, reader)[0];
  if (!table.rows.empty() && !reader.is_vertex(start) && !to_integer(start) &&
      reader.next_graph() != nullptr) {
    if (table.rows.size() > 2 && last.size() > 1) return read_as_graphs(reader);
    if (!is_name)
      Place{reader.input.source().get(), first.position}.fail(
          "expected vertices such as 0 1 2, and found {}", excerpt(start));
  }
  // Only on 3 vertices can a cycle of three be Hamiltonian, and on 4 a leaf cycle. Otherwise the
  // third cell is a weight.
  const std::size_t n = vertices_of_next_graph(reader);
  const bool has_weights = last.size() == 3 && first.size() == 3 && table.rows.size() > 2 &&
                           n > (wanted == WitnessShape::tour ? 3 : 4) && !is_dash(last[1]);
  if (last.size() == 2 || has_weights || (last.size() == 3 && is_dash(last[1]))) {
    if (!is_dash(last[1]))
      reader.input.source()->options.columns = "1,2";  // Or a cycle may pass for lists.
    return read_as_graphs(reader);
  }
  const bool is_column =
      std::ranges::all_of(table.rows, [](const Row& row) { return row.size() == 1; }) &&
      without_arrows({std::string(first[0])}, reader).size() == 1;
  read_lines(reader, table, is_column);
}

// No tree has two edges at each of its vertices, so such edges are the leaf cycle.
void read_decompositions(const WitnessReader& outer) {
  const auto emit = [&outer](Witness witness) {
    if (witness.edges && !witness.names_its_parts) {
      const Graph listed = without_loops(witness.names.size(), *witness.edges);
      const VertexLists neighbours = adjacency(listed);
      std::vector<Vertex> leaves;
      for (Vertex v = 0; v < neighbours.size(); ++v) {
        if (neighbours[v].size() == 2) leaves.push_back(v);
      }
      witness.are_edges_of_cycle = !leaves.empty() && leaves.size() == witness.names.size();
      if (witness.are_edges_of_cycle) witness.leaves = std::move(leaves);
    }
    outer.emit(std::move(witness));
  };
  read_vertices_or_edges({outer.input, emit, outer.next_graph, outer.is_vertex},
                         WitnessShape::decomposition);
}

void read_hamiltonian_cycles(const WitnessReader& outer) {
  read_vertices_or_edges(outer, WitnessShape::cycle);
}

void read_subgraphs(const WitnessReader& outer) {
  const auto emit = [&outer](Witness witness) {
    if (!witness.edges && witness.flaw.empty())
      Place{outer.input.source().get(), witness.position}.fail(
          "expected edges such as [(0, 1), (1, 2)], and found vertices");
    outer.emit(std::move(witness));
  };
  read_vertices_or_edges({outer.input, emit, outer.next_graph, outer.is_vertex},
                         WitnessShape::subgraph);
}

// In a file that is not a printed value, the format says what is claimed.
void read_planarity_witnesses(const WitnessReader& outer) {
  const WitnessReader reader =
      guarded(outer, "{0: [1, 2], 1: [2, 0], 2: [0, 1]} or [(0, 1), (1, 2)]");
  const Sample sample = sample_of(reader.input);
  if (is_printed_witness(sample, reader) && !starts_with_lone_pair(trim(sample.text))) {
    reader.input.source()->options.format = "dict";
    return read_printed_witnesses(
        reader, [&reader](const Printed& printed, const Value& value, std::optional<bool> stated) {
          return planarity_witness_in(printed, value, stated, reader);
        });
  }
  const Format* const format = format_sure_of(sample);
  const bool has_rotations =
      format != nullptr &&
      (is_among(format->name, "planar_code plantri-ascii planarity lists listg") ||
       (format->name == "json" && sample.text.find("\"cw\"") != std::string_view::npos));
  const auto emit = [&](Witness witness) {
    if (!witness.is_missing) witness.stated_answer = has_rotations;
    outer.emit(std::move(witness));
  };
  (has_rotations ? read_rotations
                 : read_subgraphs)({outer.input, emit, outer.next_graph, outer.is_vertex});
}

void read_rotations(const WitnessReader& outer) {
  const WitnessReader reader = guarded(outer, "{0: [1, 2], 1: [2, 0], 2: [0, 1]}");
  if (!is_printed_witness(sample_of(reader.input), reader)) return read_as_graphs(reader, true);
  reader.input.source()->options.format = "dict";
  read_printed_witnesses(reader, [&reader](const Printed& printed, const Value& value,
                                           std::optional<bool> /*stated*/) {
    return rotations_in(printed, value, reader);
  });
}

}  // namespace halin::detail
