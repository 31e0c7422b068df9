// A tour is a Hamiltonian cycle in any form. But a solver of integer programmes lists a variable
// beside each edge, and that must not be taken for a weight and passed over.
#include <algorithm>

#include "tables/header.hpp"
#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

// Of [(0, 1, 1.0), ...] or {(0, 1): 1.0, ...}. None for any other value.
std::vector<Cells> rows_of_edges(const Printed& printed, const Value& value,
                                 const WitnessReader& reader) {
  std::vector<Cells> rows;
  for (const Value& item : value.items) {
    const bool is_entry = value.is_dictionary();
    const Value& edge = is_entry ? item[0] : item;
    if (!edge.is_collection() || reader.is_vertex(printed.name_of(edge))) return {};
    Cells& row = rows.emplace_back();
    for (const Value& cell : edge.items)
      row.push_back(cell.is_dictionary() ? "" : printed.name_of(cell));
    if (is_entry) row.emplace_back(item[1].text);
  }
  return rows;
}

}  // namespace

std::optional<bool> truth_of(std::string_view cell) {
  if (const std::optional<double> value = to_real(cell))
    return *value == 0 || *value == 1 ? std::optional(*value == 1) : std::nullopt;
  const std::string word = lower_case(cell);
  return is_among(word, "true false") ? std::optional(word == "true") : std::nullopt;
}

std::optional<Witness> selected_edges(std::span<const Cells> rows, const WitnessReader& reader,
                                      const Place& place) {
  const auto is_as_wide = [rows](const Cells& row) { return row.size() == rows[0].size(); };
  if (rows.size() < 3 || rows[0].size() < 3 || !std::ranges::all_of(rows, is_as_wide))
    return std::nullopt;
  std::vector<std::size_t> selectors, others;
  for (std::size_t i = 0; i < rows[0].size(); ++i) {
    const auto has_truth = [i](const Cells& row) { return truth_of(row[i]).has_value(); };
    const auto has_false = [i](const Cells& row) { return truth_of(row[i]) == false; };
    const bool selects =
        std::ranges::all_of(rows, has_truth) && std::ranges::any_of(rows, has_false);
    (selects ? selectors : others).push_back(i);
  }
  if (selectors.empty() || others.size() < 2) return std::nullopt;
  // With as many rows as vertices, they may be the whole tour, with weights.
  const NamedGraph* const graph = reader.next_graph();
  if (selectors.size() > 1 || others.size() > 2 || (graph && rows.size() <= graph->names.size()))
    place.fail(
        "a column of 0 and 1 may hold weights or select edges; list only the tour's edges, as "
        "pairs");
  Witness witness{place.position};
  NameList list(place);
  for (const Cells& row : rows) {
    if (truth_of(row[selectors[0]]) == false) continue;
    for (const std::size_t end : others) list.add(row[end]);
  }
  witness.edges = paired(list.finish(witness.names));
  return witness;
}

Witness tour_in(const Printed& printed, const Value& value, const WitnessReader& reader) {
  return solution_beside_value(printed, value, reader, [&](const Printed&, const Value& tour) {
    const std::vector<Cells> rows = rows_of_edges(printed, tour, reader);
    const std::optional<Witness> selected = selected_edges(rows, reader, printed.place(tour));
    if (selected) return *selected;
    if (!tour.is_dictionary() || rows.empty())
      return vertices_or_edges_in(printed, tour, WitnessShape::tour, reader);
    Witness witness;
    NameList list(printed.place(tour));
    for (const Value& entry : tour.items) {
      if (truth_of(entry[1].text) != true)
        printed.fail_expecting("0 or 1 as the value of every edge", entry);
      add_pairs(printed, entry.items.first(1), list);
    }
    witness.edges = paired(list.finish(witness.names));
    return witness;
  });
}

bool read_selected_edges(const WitnessReader& reader) {
  const std::string_view text = reader.input.peek(~std::size_t{0});
  Input copy(reader.input.source()->options, view_bytes(text));
  const Table table(copy);
  const std::optional<std::size_t> header = find_header(table);
  const std::size_t skipped = header ? *header + 1 : 0;
  // Lines of a whole tour each may all start with 0 or 1.
  if (table.rows.empty() || (skipped == 0 && table.rows[0].size() > 4)) return false;
  const bool has_index = skipped > 0 && table.rows[skipped - 1][0].empty();
  std::vector<Cells> rows;
  const std::unique_ptr<Rows> source = table.rows_of(copy);
  for (std::size_t i = 0; source->next(); ++i) {
    const Row& row = source->row;
    if (i >= skipped && row.size() > 0)
      rows.emplace_back(row.begin() + (has_index ? 1 : 0), row.end());
  }
  const std::optional<Witness> selected =
      selected_edges(rows, reader, {reader.input.source().get()});
  if (!selected) return false;
  reader.input.take(text.size());
  reader.emit(*selected);
  return true;
}

void read_tour_solutions(const WitnessReader& outer) {
  const auto make = [&outer](const Printed& printed, const Value& value) {
    return tour_in(printed, value, outer);
  };
  if (!read_solve_output(outer, "tour", make)) read_vertices_or_edges(outer, WitnessShape::tour);
}

}  // namespace halin::detail
