// Colourings. The shape alone says which form a solution has, and never whether it would verify.
#include <algorithm>
#include <map>

#include "witnesses/solution_text.hpp"

namespace halin::detail {
namespace {

Witness colouring_of(const std::vector<Cells>& classes, const Place& place) {
  Witness witness{place.position};
  NameList list(place);
  std::vector<std::size_t> ends;
  ends.reserve(classes.size());
  for (const Cells& members : classes) {
    for (const std::string& member : members) list.add(member);
    ends.push_back(list.size());
  }
  witness.bags = VertexLists(list.finish(witness.names), std::move(ends));
  return witness;
}

bool is_no_colour(const std::string& cell) {
  return cell.empty() || is_among(lower_case(cell), "none null nan na");
}

// Anything can be a colour, so a heading or a bracket must not pass for one more.
void require_colours_alike(const std::vector<Cells>& pairs, const Place& place) {
  const auto is_number = [](const Cells& pair) { return to_real(pair[1]).has_value(); };
  if (std::ranges::none_of(pairs, is_number)) return;
  for (const Cells& pair : pairs) {
    if (!is_number(pair) && !is_no_colour(pair[1]))
      place.fail("the colour {} is not a number, but other colours are", excerpt(pair[1]));
  }
}

// Each row is a vertex and its colour. As colours, 1 and 1.0 are the same.
Witness colouring_of_pairs(const std::vector<Cells>& pairs, const Place& place) {
  require_colours_alike(pairs, place);
  std::map<std::string, Cells> by_colour;
  for (const Cells& pair : pairs) {
    if (is_no_colour(pair[1])) continue;
    const std::optional<double> number = to_real(pair[1]);
    by_colour[number ? fmt::format("{}", *number + 0.0) : pair[1]].push_back(pair[0]);
  }
  std::vector<Cells> classes;
  classes.reserve(by_colour.size());
  for (auto& [colour, members] : by_colour) classes.push_back(std::move(members));
  return colouring_of(classes, place);
}

Witness colouring_by_position(const Cells& colours, const WitnessReader& reader,
                              const Place& place) {
  if (reader.next_graph() == nullptr) return {place.position};
  if (const std::size_t n = vertices_of_next_graph(reader); colours.size() != n) {
    return {.position = place.position,
            .flaw = fmt::format("it colours {} vertices, and the graph has {}", colours.size(), n)};
  }
  const Names& names = names_in_order(reader, place);
  std::vector<Cells> pairs;
  pairs.reserve(colours.size());
  for (Vertex v = 0; v < colours.size(); ++v) pairs.push_back({names[v], colours[v]});
  return colouring_of_pairs(pairs, place);
}

// Without brackets, words may be any message of a solver.
Witness colouring_in_line(const Cells& colours, const WitnessReader& reader, const Place& place) {
  const auto word =
      std::ranges::find_if(colours, [](const std::string& it) { return !to_real(it); });
  if (word != colours.end())
    place.fail("expected a number for the colour of each vertex, and found {}", excerpt(*word));
  return colouring_by_position(colours, reader, place);
}

// Classes of two vertices each are at most half as many as the vertices.
Witness colouring_in_rows(const std::vector<Cells>& rows, const WitnessReader& reader,
                          const Place& place) {
  const bool are_pairs =
      2 * rows.size() > vertices_of_next_graph(reader) &&
      std::ranges::all_of(rows, [](const Cells& row) { return row.size() == 2; });
  if (are_pairs) return colouring_of_pairs(rows, place);
  const auto is_one_hot = [](const Cells& row) {
    return row.size() > 2 && std::ranges::all_of(row, is_truth);
  };
  if (std::ranges::any_of(rows, is_one_hot))
    place.fail("expected a list of vertices for each colour, and found rows of 0 and 1");
  return colouring_of(rows, place);
}

Witness colouring_in(const Printed& printed, const Value& value, const WitnessReader& reader) {
  if (!value.is_dictionary() && !value.is_collection())
    printed.fail_expecting("a colouring such as [[0, 2], [1]] or {0: 0, 1: 1, 2: 0}", value);
  if (value.is_collection() && value.size() > 0 && value[0].is_name())
    return colouring_by_position(names_in(printed, value), reader, printed.place(value));
  const bool gives_colours = value.is_dictionary() && value[0][1].is_name();
  std::vector<Cells> rows;
  rows.reserve(value.size());
  for (const Value& item : value.items) {
    rows.push_back(gives_colours ? Cells{printed.name_of(item[0]), printed.name_of(item[1])}
                                 : names_in(printed, value.is_dictionary() ? item[1] : item));
  }
  const Place& place = printed.place(value);
  if (!value.is_dictionary()) return colouring_in_rows(rows, reader, place);
  return gives_colours ? colouring_of_pairs(rows, place) : colouring_of(rows, place);
}

// The rows of a vertex and its colour, if a header has words for those two columns.
std::optional<std::vector<Cells>> pairs_under_header(const std::vector<Cells>& rows,
                                                     const WitnessReader& reader) {
  const auto column_called = [&reader](const Cells& row, std::string_view words) {
    const auto is_it = [&](const std::string& cell) {
      return is_among(lower_case(cell), words) && !reader.is_vertex(cell);
    };
    return static_cast<std::size_t>(std::ranges::find_if(row, is_it) - row.begin());
  };
  for (auto header = rows.begin(); header != rows.end(); ++header) {
    const std::size_t vertex = column_called(*header, "vertex node name id");
    const std::size_t colour = column_called(*header, "colour color class");
    if (std::max(vertex, colour) == header->size()) continue;
    std::vector<Cells> pairs;
    for (Cells row : std::span(header + 1, rows.end())) {
      row.resize(header->size());
      pairs.push_back({row[vertex], row[colour]});
    }
    return pairs;
  }
  return std::nullopt;
}

}  // namespace

void read_colourings(const WitnessReader& outer) {
  const WitnessReader reader = guarded(outer, "[[0, 2], [1]]");
  const auto make = [&reader](const Printed& printed, const Value& value) {
    return colouring_in(printed, value, reader);
  };
  if (read_in_brackets(reader, "colouring", make)) return;
  Lines lines = lines_of(reader);
  const Place file{reader.input.source().get()};
  std::vector<Cells>& rows = lines.rows;
  if (rows.empty()) return;
  if (const auto pairs = pairs_under_header(rows, reader))
    return reader.emit(colouring_of_pairs(*pairs, file));
  if (!lines.column.empty()) return reader.emit(colouring_in_line(lines.column, reader, file));
  if (rows[0].size() == vertices_of_next_graph(reader) && rows[0].size() != 2) {
    for (std::size_t i = 0; i < rows.size(); ++i)
      reader.emit(colouring_in_line(rows[i], reader, {file.source, lines.positions[i]}));
    return;
  }
  const bool has_header = rows.size() == vertices_of_next_graph(reader) + 1 &&
                          !reader.is_vertex(rows[0][0]) && !to_real(rows[0][0]);
  if (has_header) rows.erase(rows.begin());
  reader.emit(colouring_in_rows(rows, reader, file));
}

}  // namespace halin::detail
