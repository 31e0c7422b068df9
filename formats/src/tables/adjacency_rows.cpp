// The reading with a vertex and its neighbours to a row, as networkx and Gephi write them. An edge
// may be listed from one end or both.
#include <algorithm>

#include "tables/header.hpp"
#include "tables/reading.hpp"

namespace halin::detail {
namespace {

struct Lists {
  std::size_t leading_rows = 0;
  bool is_announced = false;  // By networkx's comments, by the extension or by the user.
  Evidence evidence = {};
};

void weigh_lists(const Listing& listing, std::span<const Vertex> heads, Evidence& evidence) {
  std::vector<bool> is_head(listing.names.size());
  for (const Vertex head : heads) {
    if (is_head[head])
      return evidence.lower(Fit::implausible, 0,
                            fmt::format("vertex {} has two rows", listing.names[head]));
    is_head[head] = true;
  }
  if (whole_number_with_a_point(listing.names))
    evidence.lower(Fit::implausible, 0, "a vertex is spelled with a point and without");
  if (listing.first_loop_position != 0)
    evidence.lower(Fit::implausible, listing.first_loop_position, "a vertex lists itself");
  const auto are_one = [](Edge a, Edge b) { return a.u == b.u && a.v == b.v; };
  if (std::ranges::adjacent_find(listing.arcs, are_one) != listing.arcs.end())
    evidence.lower(Fit::implausible, 0, "a row repeats a cell, as a matrix would");
  if (heads.size() < is_head.size())
    evidence.lower(Fit::doubtful, 0, "some neighbours have no row of their own");
  if (evidence.fit == Fit::plain && is_symmetric(listing)) evidence.fit = Fit::strong;
}

Found read_lists(Rows& rows, const Lists& lists) {
  const Place& place = rows.place();
  const Row& row = rows.row;
  NamedBuilder builder(place);
  std::vector<std::string> heads;
  for (std::size_t i = 0; i < lists.leading_rows; ++i) rows.next();
  while (rows.next()) {
    if (row[0].empty()) place.fail("the row does not start with a vertex");
    if (row.has_data()) place.fail("the row has data in braces, which adjacency rows do not");
    builder.add_vertex(heads.emplace_back(row.name(0, place)));
    for (std::size_t i = row.next_filled(is_dash(row[1]) ? 2 : 1); i < row.size();
         i = row.next_filled(i + 1)) {
      if (is_dash(row[i])) place.fail("expected a neighbour, and found {}", excerpt(row[i]));
      builder.add_arc(row[0], row.name(i, place));
    }
  }
  Found found{builder.finish(Repeats::normal), lists.evidence};
  const NameIndex index(found.listing.names);
  std::vector<Vertex> vertices;
  for (const std::string& head : heads) {
    if (const std::optional<Vertex> v = index.find(head)) vertices.push_back(*v);
  }
  weigh_lists(found.listing, vertices, found.evidence);
  // Symmetric lists are no edge list, whatever their first word is.
  if (lists.evidence.fit == Fit::implausible && is_symmetric(found.listing) &&
      lists.evidence.position != 0)
    found.evidence.fit = Fit::damaged;
  if (lists.is_announced && found.evidence.fit < Fit::plain)
    found.evidence = {std::max(lists.evidence.fit, Fit::plain)};
  const std::optional<std::string> name = name_that_is_a_list(found.listing.names);
  if (name && lists.evidence.fit != Fit::strong) {
    found.evidence.lower(Fit::implausible, 0,
                         excerpt(*name) + " is a list of vertices; give each a cell of its own");
  }
  if (!lists.is_announced) found.listing.read_as = "a vertex and its neighbours to a row";
  return found;
}

bool occurs_in(std::string_view name, std::span<const Row> rows) {
  return std::ranges::any_of(rows,
                             [name](const Row& row) { return std::ranges::count(row, name) > 0; });
}

// What the first rows show. A large table is not read again for a reading that they rule out.
Evidence evidence_of_start(const Table& table, std::span<const Row> rows) {
  Evidence evidence;
  const Column heads(rows, 0), seconds(rows, 1);
  const auto is_pair = [](const Row& row) {
    return row.size() == 2 || (row.size() == 3 && is_dash(row[1]));
  };
  if (!heads.is_distinct)
    evidence.lower(Fit::implausible, 0, "two rows start with the same vertex");
  if (std::ranges::all_of(rows, [](const Row& row) { return row.size() == 1; }) ||
      std::ranges::all_of(table.rows_from(table.titles), is_pair)) {
    const bool starts_with_vertex =
        table.titles > 0 && occurs_in(table.rows[0][0], table.rows_from(1));
    if (!starts_with_vertex) evidence.lower(Fit::implausible, 0, "no row has more than an edge");
  }
  // In Cytoscape's SIF, the second cell is a relation.
  const bool has_relation = rows.size() > 1 && !seconds.shares_a_value(heads) &&
                            std::ranges::none_of(rows, is_pair) &&
                            !std::ranges::all_of(seconds.values, is_dash);
  if (has_relation && seconds.has_names())
    evidence.lower(Fit::implausible, 0, "the second column holds no vertices");
  if (rows[0].is_lone_word() && !occurs_in(rows[0][0], rows.subspan(1))) {
    const bool is_unlike =
        !Column(rows.subspan(1), 0).has_names() || std::ranges::any_of(rows[0][0], is_blank);
    evidence.lower(is_unlike ? Fit::implausible : Fit::doubtful, rows[0].position,
                   fmt::format("{} may be a vertex or a title; a title needs # before it",
                               excerpt(rows[0][0])));
  }
  return evidence;
}

Reading lists_reading(const Lists& lists, bool is_likely) {
  return {.format = "adjlist",
          .what = "a vertex and its neighbours to a row",
          .read = [lists](Rows& rows, const Take& take) { take(read_lists(rows, lists)); },
          .is_in_doubt = lists.evidence.fit < Fit::plain,
          .is_likely = is_likely};
}

}  // namespace

void offer_adjacency_rows(const Table& table, Readings& readings) {
  if (table.has_brackets) return;
  const auto is_stamp = [](const std::string& comment) { return comment.starts_with("# GMT "); };
  const bool is_from_networkx = std::ranges::any_of(table.comments, is_stamp);
  if (is_from_networkx || table.named_format() == "adjlist") {
    return readings.push_back(
        lists_reading({.is_announced = true, .evidence = {Fit::strong}}, true));
  }
  if (table.rows.empty()) return;
  const Evidence evidence = evidence_of_start(table, table.rows);
  const bool has_title = evidence.position != 0;
  if (table.is_called("adjlist")) {
    readings.push_back(
        lists_reading({.is_announced = evidence.fit > Fit::implausible ||
                                       (!has_title && Column(table.rows, 0).is_distinct),
                       .evidence = evidence},
                      true));
  } else if (evidence.fit > Fit::implausible || has_title) {
    readings.push_back(lists_reading({.evidence = evidence}, has_title));
  }

  // Under a header, or a title of several cells. The header of an edge list is taken at its word.
  const std::size_t header = find_header(table).value_or(table.titles);
  const Row& words = table.rows[header];
  const std::span<const Row> below = table.rows_from(header + 1);
  const auto is_known = [below](std::string_view cell) {
    return to_real(cell) || names_an_attribute(cell) || occurs_in(cell, below);
  };
  const bool is_made_up = has_made_up_labels(words) && Column(below, 0).has_names();
  const bool is_in_words = !words[0].empty() && words.size() > 1 && !ends_named_by(words) &&
                           std::ranges::none_of(words, is_known);
  if (below.empty() || !(is_made_up || is_in_words)) return;
  const Lists lists{.leading_rows = header + 1, .evidence = evidence_of_start(table, below)};
  if (lists.evidence.fit == Fit::plain) readings.push_back(lists_reading(lists, false));
}

}  // namespace halin::detail
