// Sets of vertices. The shape alone says which form a solution has, and never whether it would
// verify.
#include <algorithm>

#include "witnesses/solution_text.hpp"

namespace halin::detail {
namespace {

// The kind keeps the names from being moved by one, which only a whole graph's names can show.
Witness set_of(const Cells& members, const Place& place) {
  Witness witness{.position = place.position, .kind = "set"};
  NameList list(place);
  for (const std::string& member : members) list.add(member);
  witness.cycle = list.finish(witness.names);
  return witness;
}

// The members; or a truth value for each vertex, of which three would repeat a name.
Witness set_in_cells(const Cells& cells, const WitnessReader& reader, const Place& place) {
  if (cells.size() < 3 || cells.size() != vertices_of_next_graph(reader) ||
      !std::ranges::all_of(cells, is_truth))
    return set_of(cells, place);
  const Names& names = names_in_order(reader, place);
  Cells members;
  for (Vertex v = 0; v < cells.size(); ++v) {
    if (truth_of(cells[v]) == true) members.push_back(names[v]);
  }
  return set_of(members, place);
}

Witness set_in(const Printed& printed, const Value& value, const WitnessReader& reader) {
  if (!value.is_dictionary())
    return set_in_cells(names_in(printed, value), reader, printed.place(value));
  Cells members;
  for (const Value& entry : value.items) {
    const std::optional<bool> is_member = truth_of(entry[1].text);
    if (!is_member) printed.fail_expecting("a set such as [0, 2] or {0: 1, 1: 0, 2: 1}", entry);
    if (*is_member) members.push_back(printed.name_of(entry[0]));
  }
  return set_of(members, printed.place(value));
}

// Of a table with a row for each vertex: its name, and 0 or 1. A header may stand above.
std::optional<Cells> selected_vertices(std::span<const Cells> rows, const WitnessReader& reader) {
  const std::size_t n = vertices_of_next_graph(reader);
  if (rows.size() == n + 1 && !is_truth(rows[0].back())) rows = rows.subspan(1);
  if (rows.size() != n || n < 3) return std::nullopt;
  Cells members;
  for (const Cells& row : rows) {
    if (row.size() != 2 || !is_truth(row[1])) return std::nullopt;
    if (truth_of(row[1]) == true) members.push_back(row[0]);
  }
  return members;
}

// PACE's solutions start with their size, which may also be the name of a vertex.
void drop_count(Cells& column, const WitnessReader& reader, bool is_for_pace) {
  if (to_integer(column[0]) != column.size() - 1) return;
  if (reader.is_vertex(column[0]) && std::ranges::count(column, column[0]) == 1) {
    Place{reader.input.source().get()}.note(
        is_for_pace ? "the first line is read as the size of the set, as in PACE's solutions"
                    : "the first line is read as a vertex, and not as the size of the set");
    if (!is_for_pace) return;
  }
  column.erase(column.begin());
}

}  // namespace

void read_vertex_sets(const WitnessReader& outer, std::string_view problem, bool is_for_pace) {
  const WitnessReader reader = guarded(outer, "[0, 2]");
  const auto make = [&reader](const Printed& printed, const Value& value) {
    return set_in(printed, value, reader);
  };
  if (read_in_brackets(reader, problem, make)) return;
  Lines lines = lines_of(reader);
  const Place file{reader.input.source().get()};
  if (const std::optional<Cells> members = selected_vertices(lines.rows, reader))
    return reader.emit(set_of(*members, file));
  if (lines.column.size() > 1) {
    drop_count(lines.column, reader, is_for_pace);
    return reader.emit(set_in_cells(lines.column, reader, file));
  }
  for (std::size_t i = 0; i < lines.rows.size(); ++i)
    reader.emit(set_in_cells(lines.rows[i], reader, {file.source, lines.positions[i]}));
}

}  // namespace halin::detail
