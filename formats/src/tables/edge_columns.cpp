#include "tables/edge_columns.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

constexpr std::size_t most_leading_rows = 8;

using Rows = std::span<const Row>;

std::optional<std::size_t> column_called(const Row& row, std::string_view words) {
  for (std::size_t i = 0; i < row.size(); ++i) {
    std::string word = lower_case(row[i]);
    std::erase_if(word, [](char c) { return c == '_' || c == ' ' || c == '-'; });
    if (is_among(word, words)) return i;
  }
  return std::nullopt;
}

bool has_two_fields(const Row& row) { return row.next_filled(row.next_filled() + 1) < row.size(); }

bool is_numeric(const Row& row, const EdgeColumns& columns) {
  return to_integer(row[columns.source]) && to_integer(row[columns.target]);
}

// Whether a name of row `index` comes again, other than in a copy of the row.
bool recurs(Rows rows, std::size_t index, const EdgeColumns& columns) {
  const std::string_view u = rows[index][columns.source];
  const std::string_view v = rows[index][columns.target];
  return std::ranges::any_of(rows.subspan(index + 1), [&](const Row& row) {
    const std::string_view x = row[columns.source];
    const std::string_view y = row[columns.target];
    return (x == u || x == v || y == u || y == v) && (x != u || y != v);
  });
}

std::optional<EdgeColumns> named_columns(const Row& row) {
  const auto source = column_called(
      row, "source from src tail start node1 vertex1 nodea sourceid fromnode fromnodeid");
  const auto target = column_called(
      row, "target to dst dest destination head end node2 vertex2 nodeb targetid tonode tonodeid");
  if (!source || !target) return std::nullopt;
  return EdgeColumns{.source = *source, .target = *target};
}

// A header whose words are not known. A column that numbers the edges is not an end.
EdgeColumns header_columns(const Row& row) {
  const bool has_index = row.size() > 2 && column_called(row, "id edge edgeid index no nr") == 0;
  const std::size_t source = row.next_filled(has_index ? 1 : 0);
  return {.source = source, .target = row.next_filled(source + 1)};
}

EdgeColumns below_header(EdgeColumns columns, std::size_t index, bool needs_note) {
  columns.leading_rows = index + 1;
  columns.has_header = true;
  columns.needs_note = needs_note;
  return columns;
}

EdgeColumns find_start(Rows rows, Header header) {
  const std::size_t candidates = std::min(rows.size(), most_leading_rows);
  if (header == Header::absent || rows.empty()) return {};
  for (std::size_t i = 0; i < candidates; ++i) {
    const std::optional<EdgeColumns> columns = named_columns(rows[i]);
    // "Edges from A to B" is a title: the rows below are too short for it.
    if (!columns || std::max(columns->source, columns->target) >= rows.back().size()) continue;
    if (i + 1 == rows.size() && i > 0 && has_two_fields(rows[i - 1])) continue;
    if (header == Header::present || !recurs(rows, i, *columns))
      return below_header(*columns, i, i > 0);
  }
  std::size_t titles = 0;
  while (titles + 1 < candidates && rows[titles].is_lone_word()) ++titles;
  if (header == Header::present)
    return below_header(header_columns(rows[titles]), titles, titles > 0);

  const auto all_have = [&](std::size_t column, std::string_view words) {
    return std::ranges::all_of(rows.subspan(titles), [&](const Row& row) {
      return row.size() > 2 && is_among(row[column], words);
    });
  };
  if (all_have(1, "- -- -> <-> \u2013"))
    return {.leading_rows = titles, .target = 2, .has_dashes = true, .needs_note = titles > 0};
  if (all_have(0, "e"))
    return {.leading_rows = titles,
            .source = 1,
            .target = 2,
            .needs_note = titles > 0};  // DIMACS, cut short.

  // Words that stand above nothing but numbers are not vertices.
  for (std::size_t i = titles; i + 1 < candidates; ++i) {
    const EdgeColumns columns = header_columns(rows[i]);
    if (to_integer(rows[i][columns.source]) || recurs(rows, i, columns)) break;
    const auto has_numbers = [&](const Row& row) { return is_numeric(row, columns); };
    if (!to_integer(rows[i][columns.target]) &&
        std::ranges::all_of(rows.subspan(i + 1), has_numbers)) {
      return below_header(columns, i, true);
    }
  }
  // A table may be indented by empty columns.
  std::size_t indent = rows[titles].next_filled();
  for (const Row& row : rows.subspan(titles)) indent = std::min(indent, row.next_filled());
  return {.leading_rows = titles, .source = indent, .target = indent + 1, .needs_note = titles > 0};
}

}  // namespace

EdgeColumns find_edge_columns(const Table& table, Header header) {
  EdgeColumns columns = find_start(table.rows, header);
  std::map<std::size_t, std::size_t> rows_of_width;
  for (const Row& row : Rows(table.rows).subspan(columns.leading_rows)) {
    if (++rows_of_width[row.size()] > rows_of_width[columns.width]) columns.width = row.size();
  }
  return columns;
}

}  // namespace halin::detail
