// Tables that can be read as an edge to a row, and are rather something else.
#include "tables/edge_columns.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

std::vector<Vertex> mentions_of_each(std::size_t vertex_count, std::span<const Edge> arcs) {
  std::vector<Vertex> mentions(vertex_count);
  for (const auto [u, v] : arcs) {
    ++mentions[u];
    ++mentions[v];
  }
  return mentions;
}

// Rows that give each vertex a label or a place, and then a gap, and then edges among those.
bool starts_with_vertices(const Listing& listing, std::size_t count) {
  std::vector<bool> is_declared(listing.names.size());
  const std::span<const Edge> above = std::span(listing.arcs).first(count),
                              below = std::span(listing.arcs).subspan(count);
  for (const Edge row : above) {
    if (is_declared[row.u]) return false;
    is_declared[row.u] = true;
  }
  // The first of them may have been taken for a header.
  const auto has_stranger = [&](Edge arc) { return !is_declared[arc.u] || !is_declared[arc.v]; };
  if (const auto arc = std::ranges::find_if(below, has_stranger); arc != below.end() && count > 2)
    is_declared[is_declared[arc->u] ? arc->v : arc->u] = true;
  const auto is_edge = [&](Edge row) { return is_declared[row.v] && row.v != row.u; };
  return count > 1 && std::ranges::none_of(above, is_edge) &&
         std::ranges::none_of(below, has_stranger);
}

void doubt_sections(const Listing& listing, const EdgeColumns& table, const EdgeContext& context,
                    const Place& file) {
  const std::string sections = "the file has sections, so it is not an edge list: ";
  for (const auto& [count, line] : context.gaps) {
    if (starts_with_vertices(listing, count))
      doubt({file.source, line},
            sections + "there are vertices above this line, and edges from here on");
  }
  const std::span<const Row> titles =
      std::span(table.table.rows).first(table.header_row.value_or(table.leading_rows));
  if (titles.empty()) return;
  const NameIndex index(listing.names);
  // A list of the vertices says nothing new, if the edges have them all.
  const auto is_vertex = [&index](const Row& title) { return index.find(title[0]).has_value(); };
  const auto is_heading = [](const Row& title) {
    return is_among(lower_case(title[0]), "id nodes vertices edges links");
  };
  const auto is_harmless = [&](const Row& title) {
    return is_vertex(title) ? !index.find(title[1]) : is_heading(title);
  };
  const auto found = std::ranges::find_if(titles, is_vertex);
  const bool has_heading = found != titles.begin() && is_heading(found[-1]);
  if (found != titles.end() &&
      !std::all_of(has_heading ? found : titles.begin(), titles.end(), is_harmless))
    doubt({file.source, found->position},
          sections + excerpt((*found)[0]) + " is a vertex, not a title");
}

// A remark that holds only counts: "5 vertices", SNAP's "Nodes: 34 Edges: 78", KONECT's "78 34 34".
void doubt_declared_counts(std::string_view remark, const Listing& listing, const Place& file) {
  constexpr std::string_view marks = "#%*:=,;.()|";
  std::vector<std::uint64_t> numbers;
  std::vector<bool> counts_vertices;
  for (std::string_view rest = remark; !trim(rest).empty();) {
    const std::string word = lower_case(cut_word(rest, marks));
    if (const std::optional<std::uint64_t> number = to_integer(word)) {
      numbers.push_back(*number);
    } else if (is_among(word, "vertices nodes order n edges links m")) {
      counts_vertices.push_back(is_among(word, "vertices nodes order n"));
    } else if (marks.find(word) == std::string_view::npos &&
               !is_among(word, "graph with and number of")) {
      return;
    }
  }
  if (counts_vertices.empty() && numbers.size() == 3 && numbers[1] == numbers[2])
    counts_vertices = {false, true, true};
  for (std::size_t i = 0; i < numbers.size() && numbers.size() == counts_vertices.size(); ++i) {
    const std::size_t found = counts_vertices[i] ? listing.names.size() : listing.arcs.size();
    if (numbers[i] == found ||
        (!counts_vertices[i] &&
         numbers[i] == without_loops(listing.names.size(), listing.arcs).edge_count()))
      continue;
    doubt(file, fmt::format("{} states {} {}, but the rows have {}", excerpt(remark), numbers[i],
                            counts_vertices[i] ? "vertices" : "edges", found));
  }
}

// Rows whose names come nowhere else, and are no names.
void doubt_stray_rows(const Listing& listing, const EdgeColumns& table, const EdgeContext& context,
                      const Place& file) {
  const Names& names = listing.names;
  const std::vector<Vertex> mentions = mentions_of_each(names.size(), listing.arcs);
  const auto is_word = [](const std::string& name) { return !to_real(name); };
  const bool has_two_words =
      names.size() > 4 &&
      std::ranges::count_if(UncheckedNames::words(names), [&](const std::string& it) {
        return !is_digit(it[0]) && is_word(it);
      }) == 2;
  for (const auto [u, v] : std::span(listing.arcs).subspan(1)) {
    if (mentions[u] > 1 || mentions[v] > 1) continue;
    Row row;
    for (const Vertex end : {u, v}) row.push_back(names[end]);
    if (ends_named_by(row) || (has_two_words && is_word(names[u]) && is_word(names[v])))
      doubt(file,
            fmt::format("{} and {} look like another header", excerpt(row[0]), excerpt(row[1])));
  }
  const auto [u, v] = listing.arcs.back();
  const bool may_be_totals =
      mentions[u] == 1 &&
      (is_among(lower_case(names[u]), "total totals sum") || (table.width > 2 && mentions[v] == 1));
  if (may_be_totals &&
      has_minimum_degree_3(names.size(), std::span(listing.arcs).first(listing.arcs.size() - 1)))
    doubt({file.source, context.last_line},
          "this last row may hold totals; remove it, or move it up if it is an edge");
}

// A header is told by the start of the table, but its words may come again further down.
void doubt_header(const Listing& listing, const EdgeColumns& table, const Place& file) {
  if (!table.header_row || table.header == nullptr || table.table.has_all_rows ||
      ends_named_by(*table.header))
    return;
  for (const std::size_t end : {table.ends.source, table.ends.target}) {
    const std::string_view word = table.word(end);
    if (to_real(word) || std::ranges::count(UncheckedNames::words(listing.names), word) == 0)
      continue;
    doubt({file.source, table.header->position},
          fmt::format("this row looks like a header, but {} is also a vertex", excerpt(word)),
          {read_as("edgelist", "an edge list"), read_as("table", "an edge list with a header")});
  }
}

}  // namespace

bool has_minimum_degree_3(std::size_t vertex_count, std::span<const Edge> arcs) {
  const std::vector<Vertex> degrees =
      mentions_of_each(vertex_count, without_loops(vertex_count, arcs).edges());
  return !arcs.empty() &&
         std::ranges::none_of(degrees, [](Vertex degree) { return degree == 1 || degree == 2; });
}

void doubt_other_shapes(const EdgeColumns& table, const Place& place) {
  const std::size_t source = table.ends.source, target = table.ends.target;
  const std::span<const Row> body = table.body;
  const auto all_rows = [body](const auto& test) { return std::ranges::all_of(body, test); };
  // R's melt and pandas' stack list every entry of a matrix, zeros and all.
  const auto is_empty_diagonal = [&](const Row& row) {
    return row[source] == row[target] && to_real(row[table.width - 1]) == 0.0;
  };
  if (table.width > 2 && std::ranges::count_if(body, is_empty_diagonal) > 1)
    doubt(place, "these are the entries of a matrix, including its zeros; leave those rows out");
  // pandas writes 7 as 7.0 in a column that has a gap.
  if (table.width > 2 && all_rows([&](const Row& row) {
        return row[source].ends_with(".0") != row[target].ends_with(".0");
      }))
    doubt(place, "one column of endpoints has decimal points and the other has none");
  if (table.header != nullptr && ends_named_by(*table.header)) return;
  if (all_rows([&](const Row& row) {
        return kind_of(row[source]) == CellKind::tuple && to_real(row[target]);
      }))
    doubt(place, "the rows are pairs with values, as scipy prints a matrix; save it with mmwrite");
  if (body.size() > 1 && all_rows([&](const Row& row) {
        return split_at_dashes(row[source]).size() == 2 && to_real(row[target]);
      }) &&
      Column(body, source).is_distinct)
    doubt(place, "this may be a whole edge and its weight; put each endpoint in its own cell");
  if (names_an_attribute(table.word(target)) && table.header->size() >= table.width)
    doubt(place, fmt::format("the header suggests that the column {} does not hold vertices",
                             excerpt(table.word(target))));
  if (table.columns.empty()) return;

  const auto has_marks = [body](std::size_t column) {  // The first row may be labels.
    return std::ranges::all_of(body.subspan(1), [column](const Row& row) {
      return mark_value(row[column]) || row[column] == "-1";
    });
  };
  const auto heads_a_column = [&table](const Row& row) {
    return std::ranges::count(*table.header, row[0]) > 0;
  };
  const bool is_block =
      has_marks(target) && (has_marks(source) || (target + 2 < table.width &&
                                                  has_marks(target + 1) && has_marks(target + 2)));
  if (body.size() > 2 &&
      (is_block || (table.header != nullptr && table.width > 3 &&
                    2 * std::ranges::count_if(body, heads_a_column) > std::ssize(body))))
    doubt(place, "this is a matrix, but not a square one with a row and a column for each vertex");
  if (!counter_value(table.word(target + 1)) &&
      are_twins(table.word(target), table.word(target + 1)) &&
      are_twins(table.word(target + 1), table.word(target + 2)))
    doubt(place, "the header suggests that each row has several neighbours");

  const Column &sources = table.columns[source], &targets = table.columns[target];
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const Column& column = table.columns[i];
    if (i == source || i == target || !column.has_names() || names_an_attribute(table.word(i)))
      continue;
    if (column.values_shared_with(sources) + column.values_shared_with(targets) > 0 ||
        (i > target && is_dash(column.values[0])))
      doubt(place,
            fmt::format("column {} names vertices too, so a row is not just an edge", i + 1));
    if (i == target + 1 && sources.has_names() && !table.header_row &&
        table.table.dialect.separator == ' ' && !table.table.printed &&
        sources.values_shared_with(targets) == 0)
      doubt(place,
            "the rows have more than two words; put quotes around a name that contains a space");
  }
}

void doubt_first_edge(const Listing& listing, const EdgeColumns& table, const Place& place) {
  if (listing.arcs.size() < 2) return;
  const Names& names = listing.names;
  const auto [u, v] = listing.arcs[0];
  const std::span<const Edge> rest = std::span(listing.arcs).subspan(1);
  const bool is_csv = table.table.dialect.separator != ' ';
  const std::vector<Suggestion> both{read_as("edgelist", "an edge list"),
                                     read_as("table", "an edge list with a header")};
  const auto is_mentioned = [rest](Vertex end) {
    return std::ranges::any_of(rest, [end](Edge arc) { return arc.u == end || arc.v == end; });
  };
  if (is_csv && names[u] == "0" && names[v] == "1" && !is_mentioned(u)) {
    if (has_minimum_degree_3(names.size(), rest))
      doubt(place, "this row may be an edge, or a header from pandas", both);
    place.note_with(read_as("table", "a header from pandas"), "this is read as an edge");
  }
  if (names.are_numbers()) {  // In "6 10" or "6 6 10", the first is the highest vertex or one more.
    const std::uint64_t n = names.number(u), m = names.number(v);
    if (n == m ? table.width < 3 : m <= n + 1 || n < 4 || (m - 1) / n > n / 2) return;
    Vertex highest = 0;
    for (const Edge arc : rest) highest = std::max({highest, arc.u, arc.v});
    if (n - names.number(highest) <= 1)
      doubt(place,
            fmt::format("this row looks like the numbers of vertices and edges, but {} follow",
                        counted(rest.size(), "edge", "edges")));
  } else if (!is_mentioned(u)) {
    const std::vector<Vertex> mentions = mentions_of_each(names.size(), listing.arcs);
    const auto is_isolated = [&mentions](Edge arc) {
      return mentions[arc.u] == 1 && mentions[arc.v] == 1;
    };
    const auto is_number = [](const std::string& name) { return to_real(name).has_value(); };
    const std::vector<std::string>& words = UncheckedNames::words(names);
    const bool is_only_word = rest.size() > 2 && !is_number(words[0]) &&
                              std::all_of(words.begin() + 1, words.end(), is_number);
    if (is_only_word ||
        (is_isolated({u, v}) && (is_csv || table.width > 2 || !is_isolated(rest.back()))))
      doubt(place, "this row may be an edge or a header", both);
    if (is_isolated({u, v}))
      place.note_with(read_as("table", "a header"), "this is read as an edge");
  }
}

void doubt_other_rows(const Listing& listing, const EdgeColumns& table, const EdgeContext& context,
                      const Place& file) {
  if (listing.arcs.empty()) return;
  doubt_header(listing, table, file);
  doubt_sections(listing, table, context, file);
  for (const std::string& remark : context.remarks) doubt_declared_counts(remark, listing, file);
  if (table.width > 2 && listing.first_loop_position != 0) {
    const auto loops = static_cast<std::size_t>(
        std::ranges::count_if(listing.arcs, [](Edge arc) { return arc.u == arc.v; }));
    if (loops > 1 && (2 * loops > listing.arcs.size() || loops > listing.names.size()))
      doubt({file.source, listing.first_loop_position},
            "so many rows would be loops that this is not an edge list");
  }
  if (listing.names.are_numbers() && table.width == 2) return;
  doubt_stray_rows(listing, table, context, file);
  if (Column(table.body, table.ends.source).is_distinct) doubt_lists_in_cells(listing.names, file);
}

}  // namespace halin::detail
