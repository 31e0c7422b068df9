#include "witnesses/solution_text.hpp"

#include <algorithm>

#include "tables/table.hpp"

namespace halin::detail {

Cells names_in(const Printed& printed, const Value& list) {
  if (!list.is_collection()) printed.fail_expecting("a list of vertices", list);
  Cells cells;
  cells.reserve(list.size());
  for (const Value& item : list.items) cells.push_back(printed.name_of(item));
  return cells;
}

const Names& names_in_order(const WitnessReader& reader, const Place& place) {
  const Names& names = reader.next_graph()->names;
  if (!names.are_numbers())
    place.fail("these values go by position, but the vertices have names; write a dictionary");
  return names;
}

bool read_in_brackets(const WitnessReader& reader, std::string_view problem,
                      const SolutionMaker& solution_in) {
  if (read_solve_output(reader, problem, solution_in)) return true;
  const std::string_view text = trim(sample_of(reader.input).text);
  const std::string_view answer = leading_answer(text.substr(0, text.find('\n')));
  const bool is_printed = text.find_first_of("[{") == 0 || starts_with_printed_value(text) ||
                          (!answer.empty() && !reader.is_vertex(answer));
  if (!is_printed || starts_with_tuple_of_vertex(text, reader)) return false;
  read_printed_witnesses(reader, [&](const Printed& printed, const Value& value, auto /*stated*/) {
    return solution_beside_value(printed, value, reader, solution_in);
  });
  return true;
}

Lines lines_of(const WitnessReader& reader) {
  Lines lines;
  const Table table(reader.input);
  for (const std::unique_ptr<Rows> rows = table.rows_of(reader.input); rows->next();) {
    if (rows->row.size() == 0) continue;
    if (rows->row[0] == "c" && !reader.is_vertex("c")) continue;
    lines.rows.emplace_back(rows->row.begin(), rows->row.end());
    lines.positions.push_back(rows->place().position);
  }
  if (std::ranges::all_of(lines.rows, [](const Cells& row) { return row.size() == 1; })) {
    for (const Cells& row : lines.rows) lines.column.push_back(row[0]);
  }
  return lines;
}

}  // namespace halin::detail
