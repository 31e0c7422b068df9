// The readings in which row i lists the neighbours of vertex i: bare, or under METIS's header.
// A blank line is a vertex there.
#include <algorithm>
#include <cmath>

#include "tables/header.hpp"
#include "tables/reading.hpp"

namespace halin::detail {
namespace {

// What a row of METIS holds beside the neighbours.
struct ExtraCells {
  std::size_t of_vertex = 0;
  std::size_t of_edge = 0;
  std::size_t vertex_weights = 0;  // The last of the vertex's cells.
};

// numpy and MATLAB write whole numbers as reals.
std::optional<std::uint64_t> whole_number(std::string_view cell) {
  if (const std::optional<std::uint64_t> number = to_integer(cell)) return number;
  const double value = to_real(cell).value_or(-1);
  return value >= 0 && value < 1e15 && value == std::floor(value)
             ? std::optional(static_cast<std::uint64_t>(value))
             : std::nullopt;
}

std::uint64_t number_at(const Rows& rows, std::size_t i) {
  const std::optional<std::uint64_t> number = whole_number(rows.row[i]);
  if (!number)
    rows.place().fail("expected the number of a vertex, and found {}", excerpt(rows.row[i]));
  return *number;
}

// Adds the arcs of vertex u, which are numbered from `first` and lie below `first + limit`.
void add_neighbours(const Rows& rows, Vertex u, Vertex first, std::size_t limit, ExtraCells extra,
                    Listing& listing) {
  const Row& row = rows.row;
  if (row.size() < extra.of_vertex || (row.size() - extra.of_vertex) % (1 + extra.of_edge) != 0) {
    rows.place().fail("a weight is missing from this row");
  }
  for (std::size_t i = extra.of_vertex; i < row.size(); i += 1 + extra.of_edge) {
    const std::uint64_t v = number_at(rows, i) - first;
    if (v >= limit) rows.place().fail("there is no vertex {}", row[i]);
    if (v == u) rows.place().fail("vertex {} lists itself", row[i]);
    listing.arcs.push_back({u, static_cast<Vertex>(v)});
    if (extra.of_edge > 0) listing.add_arc_data(ListedWeights::usual_key, row[i + 1], rows.place());
  }
  for (std::size_t i = 0; i < extra.vertex_weights; ++i) {
    const std::string key = "weight" + (i == 0 ? "" : std::to_string(i + 1));
    listing.weights.add(Weighted::vertices, u, key, row[extra.of_vertex - extra.vertex_weights + i],
                        rows.place());
  }
}

// What stands above the rows, and before each.
struct RowPrefixes {
  std::size_t rows;
  std::size_t cells;
};

TableGraph read_bare_rows(Rows& rows, RowPrefixes margins, Vertex first) {
  for (std::size_t i = 0; i < margins.rows; ++i) rows.next();
  const Place& place = rows.place();
  TableGraph found{{.repeats = Repeats::normal}, true};
  std::size_t n = 0, highest = 0;
  bool starts_blank = false;
  while (rows.next()) {
    starts_blank = starts_blank || (n == 0 && rows.blank_lines > 0);
    n = place.within_limit(n + rows.blank_lines + 1);
    add_neighbours(rows, static_cast<Vertex>(n - 1), first, place.source->options.max_vertices,
                   {.of_vertex = margins.cells}, found.listing);
  }
  for (const Edge arc : found.listing.arcs) highest = std::max<std::size_t>(highest, arc.v);
  n = place.within_limit(n + rows.blank_lines);
  if (!found.listing.arcs.empty() && highest >= n)
    place.fail("there is no row for vertex {}", highest + first);
  found.listing.names = Names(n, first);
  found.listing.read_as = fmt::format("the neighbours of each vertex in turn, from {}", first);
  if (!is_symmetric(found.listing)) {
    doubt({place.source}, "not every edge is in the rows of both its endpoints");
    found.is_confirmed = false;
  }
  if ((rows.blank_lines > 0 || starts_blank) && place.source->options.format.empty()) {
    throw DamagedTable({place.source->options.name,
                        "a blank line at the start or end may be an isolated vertex; remove it",
                        {read_as("rows", "a vertex there")}});
  }
  return found;
}

// Whether the first rows bear each other out, as far as they go. If they do not, a large table is
// not read again for this. Blank lines would move the rows, so then it is left open.
bool agree_so_far(const Table& table, Vertex first) {
  const std::span<const Row> rows = table.rows_from(table.text_rows);
  if (table.has_all_rows ||
      (!table.printed && rows.back().position - rows[0].position >= rows.size()))
    return true;
  for (std::size_t u = 0; u < rows.size(); ++u) {
    for (const std::string_view cell : rows[u]) {
      const std::uint64_t v = whole_number(cell).value_or(u + first) - first;
      if (v < rows.size() &&
          std::ranges::count(rows[v], std::optional(u + first), whole_number) == 0)
        return false;
    }
  }
  return true;
}

// n, m, and perhaps three digits for the kinds of weight, and the number of a vertex's weights.
std::optional<ExtraCells> metis_extra_cells(const Row& header) {
  const auto is_number = [](std::string_view cell) { return to_integer(cell).has_value(); };
  if (header.size() < 2 || header.size() > 4 || !std::ranges::all_of(header, is_number))
    return std::nullopt;
  if (header[2].size() > 3 || header[2].find_first_not_of("01") != std::string_view::npos)
    return std::nullopt;
  const std::uint64_t digits = to_integer(header[2]).value_or(0);
  const std::uint64_t vertex_weights = digits / 10 % 10 * to_integer(header[3]).value_or(1);
  return ExtraCells{digits / 100 + vertex_weights, digits % 10, vertex_weights};
}

TableGraph read_metis(Rows& rows, ExtraCells extra, bool is_announced) {
  const Place& place = rows.place();
  rows.next();
  const std::size_t header = place.position, n = place.within_limit(number_at(rows, 0));
  const std::uint64_t m = number_at(rows, 1);
  if (extra.of_vertex + extra.of_edge > 0) note_weights(place);
  TableGraph found{{Names(n, 1), {}, Repeats::rotations}, true};
  std::size_t listed = 0;
  while (rows.next()) {
    listed += rows.blank_lines + 1;
    if (listed > n) place.fail("METIS declares {} vertices, but there are more rows", n);
    add_neighbours(rows, static_cast<Vertex>(listed - 1), 1, n, extra, found.listing);
  }
  if (listed + rows.blank_lines < n)
    place.fail("METIS declares {} vertices, but has rows for {}", n, listed + rows.blank_lines);
  if (const std::optional<Edge> arc = one_way_arc(found.listing)) {
    Place{place.source}.fail("vertex {} lists the neighbour {}, but not the other way round",
                             arc->u + 1, arc->v + 1);
  }
  if (const std::size_t arcs = found.listing.arcs.size(); arcs != 2 * m && arcs != m) {
    throw DamagedTable({Place{place.source, header}.text(),
                        fmt::format("METIS declares {} edges, but lists {}", m, arcs / 2)});
  }
  if (!is_announced) found.listing.read_as = "METIS";
  return found;
}

// pandas and R number the columns of any table, and its rows too unless they are told not to.
void offer_rows_under_made_up_labels(const Table& table, Readings& readings) {
  if (table.printed || table.rows.size() < 2 || !has_made_up_labels(table.rows[0])) return;
  const bool has_index = table.rows[0][0].empty() || table.rows[1].size() > table.rows[0].size();
  for (const Vertex first : {0U, 1U}) {
    readings.push_back({.format = "rows",
                        .what = "the neighbours of each vertex in turn",
                        .read = [=](Rows& rows, const GraphSink& take) {
                          take(read_bare_rows(rows, {1, has_index ? 1U : 0U}, first));
                        }});
  }
}

}  // namespace

void offer_metis(const Table& table, Readings& readings) {
  const std::optional<ExtraCells> extra =
      table.rows.empty() || table.printed ? std::nullopt : metis_extra_cells(table.rows[0]);
  const bool is_announced = table.is_called("metis");
  if (!extra || (table.rows.size() == 1 && !is_announced && table.rows[0][1] != "0")) return;
  const auto is_wider = [](const Row& row) { return row.size() > 2; };
  readings.push_back(
      {.format = "metis",
       .what = "METIS",
       .read = [=](Rows& rows,
                   const GraphSink& take) { take(read_metis(rows, *extra, is_announced)); },
       .is_likely =
           std::ranges::any_of(table.rows_from(1), is_wider) && table.rows[0].size() == 2});
}

void offer_numbered_rows(const Table& table, Readings& readings) {
  if (is_under_header_of_edges(table)) return;
  offer_rows_under_made_up_labels(table, readings);
  const std::size_t titles = table.text_rows;
  // Rows of two are symmetric by chance once in some hundred small edge lists.
  const bool are_pairs =
      std::ranges::all_of(table.rows_from(titles), [](const Row& row) { return row.size() == 2; });
  std::vector<std::pair<std::string_view, std::string_view>> pairs;
  for (const Row& row : are_pairs ? table.rows_from(titles) : std::span<const Row>())
    pairs.emplace_back(std::min(row[0], row[1]), std::max(row[0], row[1]));
  std::ranges::sort(pairs);
  const bool is_edge_list = are_pairs && std::ranges::adjacent_find(pairs) == pairs.end();
  for (const Vertex first : {0U, 1U}) {
    if (table.rows.empty() || (table.named_format() != "rows" && !agree_so_far(table, first)))
      continue;
    const auto read = [=](Rows& rows, const GraphSink& take) {
      TableGraph found = read_bare_rows(rows, {titles, 0}, first);
      if (is_edge_list) found.is_confirmed = false;
      take(std::move(found));
    };
    readings.push_back(
        {.format = "rows", .what = "the neighbours of each vertex in turn", .read = read});
  }
}

}  // namespace halin::detail
