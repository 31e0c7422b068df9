// The readings in which a line of counts stands above the edges: `n m`, `n` alone, or the `n n m`
// of a Matrix Market file that has lost its banner, which may also be in a comment.
#include <algorithm>

#include "printed/graphs.hpp"
#include "tables/header.hpp"
#include "tables/reading.hpp"

namespace halin::detail {
namespace {

struct Counts {
  std::uint64_t vertices;
  std::optional<std::uint64_t> rows;
  std::size_t leading_rows;
  bool are_entries = false;  // Of a matrix: then a value of 0, or the diagonal, is no edge.
};

std::vector<std::uint64_t> numbers_of(const Row& row) {
  std::vector<std::uint64_t> numbers;
  for (const std::string_view cell : row) {
    const std::optional<std::uint64_t> number = to_integer(cell);
    if (!number) return {};
    numbers.push_back(*number);
  }
  return numbers;
}

void add_entry(const Rows& rows, const Counts& counts, NamedBuilder& builder) {
  const Row& row = rows.row;
  const Place& place = rows.place();
  if (row.size() < 2 || row.size() > 3 || (row.size() == 3 && !to_real(row[2])))
    place.fail("expected two vertices, and perhaps a weight");
  for (const std::string_view end : {row[0], row[1]}) {
    const std::optional<std::uint64_t> number = to_integer(end);
    if (number ? *number > counts.vertices : counts.are_entries)
      place.fail("there is no vertex {}: {} are declared", end, counts.vertices);
  }
  if (row.size() == 3) note_weights(place);
  if (counts.are_entries && row[0] == row[1]) return place.note("the diagonal is dropped");
  if (counts.are_entries && to_real(row[2]) == 0.0) return;
  builder.add_arc(row.name(0, place), row.name(1, place));
  if (row.size() == 3) builder.add_data(ListedWeights::usual_key, row[2]);
  add_printed_data(row.data, builder);
}

TableGraph read_counted(Rows& rows, const Counts& counts) {
  const Place& place = rows.place();
  for (std::size_t i = 0; i < counts.leading_rows; ++i) rows.next();
  const Place start = place;
  NamedBuilder builder(place);
  std::uint64_t listed = 0;
  for (; rows.next(); ++listed) {
    if (counts.rows && listed == 2 * *counts.rows)
      place.fail("{} edges are declared, but more are listed", *counts.rows);
    add_entry(rows, counts, builder);
  }
  TableGraph found{builder.finish(counts.are_entries ? Repeats::normal : Repeats::noted), true};
  Listing& listing = found.listing;
  const bool lists_both_ways = counts.rows && listed == 2 * *counts.rows && is_symmetric(listing);
  if (lists_both_ways) listing.repeats = Repeats::normal;
  if (listed != counts.rows.value_or(listed) && !lists_both_ways)
    start.fail("{} edges are declared, but the file lists {}", *counts.rows, listed);
  const bool has_all = listing.names.size() == counts.vertices;
  declare_vertices(listing, counts.vertices, start, counts.are_entries ? 1 : 0);
  listing.read_as =
      counts.are_entries ? "the entries of a matrix, under its size" : "edges under their counts";

  // The first edge of a path, listed backwards, fits as counts too; and one number may count edges.
  if (counts.leading_rows == 1 && !counts.are_entries && counts.rows &&
      *counts.rows <= counts.vertices)
    found.is_confirmed = false;
  if (!counts.rows && !has_all)
    doubt(start, "if this is the number of vertices, then some vertices have no edge",
          {read_as("counted", "edges under their counts")});
  return found;
}

}  // namespace

void offer_counted_pairs(const Table& table, Readings& readings) {
  if (table.printed || table.rows.empty() || is_under_header_of_edges(table)) return;
  const auto offer = [&](const Counts& counts, bool is_likely) {
    readings.push_back(
        {.format = counts.are_entries ? "mtx" : "counted",
         .what = counts.are_entries ? "the entries of a matrix" : "edges under their counts",
         .read = [counts](Rows& rows, const GraphSink& take) { take(read_counted(rows, counts)); },
         .is_likely = is_likely});
  };
  for (const std::string& comment : table.comments) {
    const std::vector<std::uint64_t> size =
        numbers_of(Row(std::string_view(comment).substr(1), ' '));
    if (size.size() == 3 && size[0] == size[1]) offer({size[0], size[2], 0, true}, false);
  }
  if (table.rows.size() == 1 && !table.is_called("counted") && !table.is_called("mtx")) return;
  const std::vector<std::uint64_t> first = numbers_of(table.rows[table.text_rows]);
  const std::span<const Row> below = table.rows_from(table.text_rows + 1);
  const std::vector<std::uint64_t> second =
      below.empty() ? std::vector<std::uint64_t>() : numbers_of(below[0]);
  const std::size_t leading = table.text_rows + 1;
  if (first.size() == 1 && second.size() == 1) {
    offer({first[0], second[0], leading + 1}, true);
  } else if (first.size() == 1 && !below.empty()) {
    offer({first[0], std::nullopt, leading}, true);
  } else if (first.size() == 2) {
    offer({first[0], first[1], leading}, false);
  } else if (first.size() == 3 && first[0] == first[1]) {
    offer({first[0], first[2], leading, true}, true);
  }
}

}  // namespace halin::detail
