// The reading with a vertex and its neighbours to a row, as networkx and Gephi write them. An edge
// may be listed from one end or both.
#include <algorithm>

#include "tables/header.hpp"
#include "tables/reading.hpp"

namespace halin::detail {
namespace {

constexpr std::string_view adjacency_rows = "a vertex and its neighbours in each row";

// Such as 2,179 or 2:7, which have a weight; or 2.0, which is the vertex 2.
bool is_vertex_and_more(const std::string& name, const NameIndex& index) {
  const std::size_t end = name.find_first_of(",:=(.");
  return end != std::string::npos && index.find(name.substr(0, end));
}

// `is_announced` says that networkx's comments, the extension or the user call them lists.
TableGraph read_lists(Rows& rows, std::size_t leading_rows, bool is_announced) {
  const Place &place = rows.place(), file{place.source};
  const Row& row = rows.row;
  NamedBuilder builder(place);
  std::vector<std::string> heads;
  for (std::size_t i = 0; i < leading_rows; ++i) rows.next();
  while (rows.next()) {
    if (row[0].empty()) place.fail("the row does not start with a vertex");
    if (row.has_data()) place.fail("the row has data in braces, so it is not a list of neighbours");
    builder.add_vertex(heads.emplace_back(row.name(0, place)));
    for (std::size_t i = row.next_filled(is_dash(row[1]) ? 2 : 1); i < row.size();
         i = row.next_filled(i + 1)) {
      if (is_dash(row[i])) place.fail("expected a neighbour, and found {}", excerpt(row[i]));
      if (!is_announced && (row[i] == row[0] || row[i] == row[i + 1]))
        place.fail("a row repeats a cell, as a matrix would");
      builder.add_arc(row[0], row.name(i, place));
    }
  }
  Listing listing = builder.finish(Repeats::normal);
  const NameIndex index(listing.names);
  std::vector<bool> has_row(listing.names.size());
  for (const std::string& head : heads) {
    const std::optional<Vertex> v = index.find(head);
    if (v && has_row[*v]) doubt(file, fmt::format("vertex {} has two rows", head));
    if (v) has_row[*v] = true;
  }
  doubt_lists_in_cells(listing.names, file);
  for (Vertex v = 0; v < has_row.size(); ++v) {
    if (!has_row[v] && is_vertex_and_more(listing.names[v], index))
      doubt(file, excerpt(listing.names[v]) +
                      " has more than the name of a neighbour; leave the rest out");
  }
  if (!is_announced && heads.size() < has_row.size()) {
    const auto known =
        std::ranges::count_if(listing.arcs, [&](Edge arc) { return has_row[arc.v]; });
    doubt(file, "some neighbours have no row of their own",
          std::vector(3 * known >= std::ssize(listing.arcs) ? 1 : 0,
                      read_as("adjlist", adjacency_rows)));
  }
  if (!is_announced) listing.read_as = adjacency_rows;
  const bool is_confirmed = is_symmetric(listing);
  return {std::move(listing), is_confirmed};
}

bool occurs_in(std::string_view name, std::span<const Row> rows) {
  return std::ranges::any_of(rows,
                             [name](const Row& row) { return std::ranges::count(row, name) > 0; });
}

// By the first rows, so that a large edge list is not read again. In Cytoscape's SIF, the second
// cell is a relation.
bool may_be_lists(std::span<const Row> rows) {
  const auto is_pair = [](const Row& row) {
    return row.size() == 2 || (row.size() == 3 && is_dash(row[1]));
  };
  const Column heads(rows, 0), seconds(rows, 1);
  const bool has_relation = rows.size() > 1 && seconds.has_names() &&
                            seconds.values_shared_with(heads) == 0 &&
                            std::ranges::none_of(rows, is_pair) && !is_dash(seconds.values[0]);
  const bool has_title = rows[0].is_lone_word() && !occurs_in(rows[0][0], rows.subspan(1));
  return heads.is_distinct && !has_relation && !seconds.values.empty() &&
         !std::ranges::all_of(rows.subspan(has_title ? 1 : 0), is_pair);
}

}  // namespace

void offer_adjacency_rows(const Table& table, Readings& readings) {
  if (table.printed) return;
  const auto offer = [&readings](bool is_likely, const auto& read) {
    readings.push_back({"adjlist", adjacency_rows,
                        [read](Rows& rows, const GraphSink& take) { take(read(rows)); },
                        is_likely});
  };
  const auto is_stamp = [](const std::string& comment) { return comment.starts_with("# GMT "); };
  if (std::ranges::any_of(table.comments, is_stamp) || table.named_format() == "adjlist") {
    return offer(true, [](Rows& rows) {
      return TableGraph{read_lists(rows, 0, true).listing, true};
    });
  }
  if (table.rows.empty()) return;
  const Row& top = table.rows[0];
  const bool is_called = table.is_called("adjlist"),
             has_title = top.is_lone_word() && !occurs_in(top[0], table.rows_from(1));
  if (may_be_lists(table.rows) || (is_called && !has_title && Column(table.rows, 0).is_distinct)) {
    const bool may_be_vertex =
        Column(table.rows_from(1), 0).has_names() && std::ranges::none_of(top[0], is_blank);
    offer(is_called || has_title, [=, &top](Rows& rows) {
      TableGraph graph = read_lists(rows, 0, is_called);
      if (!has_title || (is_called && may_be_vertex)) return graph;
      Diagnostic doubt{Place{rows.place().source, top.position}.text(),
                       excerpt(top[0]) + " may be a vertex or a title; a title needs # before it"};
      if (may_be_vertex) doubt.suggestions = {read_as("adjlist", adjacency_rows)};
      if (graph.is_confirmed) throw DamagedTable(doubt);
      throw Diagnosed<ReadError>(doubt);
    });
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
  if (!below.empty() && (is_made_up || is_in_words) && may_be_lists(below))
    offer(false, [header](Rows& rows) { return read_lists(rows, header + 1, false); });
}

}  // namespace halin::detail
