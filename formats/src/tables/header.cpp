#include "tables/header.hpp"

#include <algorithm>

namespace halin::detail {
namespace {

constexpr std::size_t most_leading_rows = 8;

std::string plain_word(std::string_view cell) {
  std::string word = lower_case(cell);
  std::erase_if(word,
                [](char c) { return std::string_view("_ -.:").find(c) != std::string_view::npos; });
  return word;
}

std::optional<std::size_t> column_where(const Row& row, const auto& is_it) {
  const auto found = std::ranges::find_if(row, is_it);
  return found == row.end() ? std::nullopt : std::optional<std::size_t>(found - row.begin());
}

std::pair<std::string_view, std::string_view> halves(std::string_view columns) {
  const std::size_t comma = columns.find(',');
  if (comma == std::string_view::npos) return {columns, ""};
  return {trim(columns.substr(0, comma)), trim(columns.substr(comma + 1))};
}

bool is_word(std::string_view cell) { return !cell.empty() && !to_real(cell); }

// Whether the name in one of two columns of a row comes again there, other than in a copy of the
// row.
bool recurs(const Row& row, std::span<const Row> below, Ends ends) {
  const std::string_view u = row[ends.source], v = row[ends.target];
  return std::ranges::any_of(below, [&](const Row& other) {
    const std::string_view x = other[ends.source], y = other[ends.target];
    return ((!u.empty() && (x == u || y == u)) || (!v.empty() && (x == v || y == v))) &&
           (x != u || y != v);
  });
}

bool has_a_word_above_numbers(const Row& row, std::span<const Row> below) {
  // A title may hold numbers, but then it has not the shape of an edge.
  const bool has_numeric_end = to_real(row[0]) || to_real(row[1]);
  const bool is_prose = row.size() != below[0].size() && std::ranges::any_of(row, is_word);
  if (has_numeric_end ? !is_prose : recurs(row, below, {})) return false;
  for (std::size_t i = 0; i < std::min<std::size_t>(row.size(), most_leading_rows); ++i) {
    const auto has_number = [i](const Row& other) { return to_real(other[i]).has_value(); };
    const bool is_cell_of_prose = has_numeric_end && i < 2;
    if ((is_word(row[i]) || is_cell_of_prose) && std::ranges::all_of(below, has_number))
      return !has_numeric_end || (is_word(row[0]) ? i == 0 : i == 1);
  }
  return false;
}

// pandas and R put an index before the rows, and nothing above it.
bool stands_above_an_index(const Row& row, std::span<const Row> below) {
  const auto is_indexed = [](const Row& other) { return !other[0].empty(); };
  if (row[0].empty()) return row.size() > 2 && std::ranges::all_of(below, is_indexed);
  const auto is_longer = [&row](const Row& other) { return other.size() == row.size() + 1; };
  return row.size() > 1 && is_counter(row.cells()) && std::ranges::all_of(below, is_longer) &&
         Column(below, 0).is_distinct;
}

}  // namespace

std::optional<Ends> ends_named_by(const Row& row, std::string_view columns) {
  const auto column = [&](std::string_view given, std::string_view usual) {
    return column_where(row, [&](std::string_view cell) {
      return columns.empty() ? is_among(plain_word(cell), usual) : cell == given;
    });
  };
  const auto source =
      column(halves(columns).first,
             "source from src tail start node1 vertex1 nodea sourceid fromnode fromnodeid");
  const auto target = column(
      halves(columns).second,
      "target to dst dest destination head end node2 vertex2 nodeb targetid tonode tonodeid");
  return source && target ? std::optional(Ends{*source, *target}) : std::nullopt;
}

bool are_two_columns(std::string_view columns) {
  const auto [source, target] = halves(columns);
  return !source.empty() && !target.empty() && source != target;
}

std::optional<Ends> ends_at(std::string_view columns, std::size_t indent) {
  const std::uint64_t source = to_integer(halves(columns).first).value_or(0);
  const std::uint64_t target = to_integer(halves(columns).second).value_or(0);
  if (source == 0 || target == 0) return std::nullopt;
  constexpr std::size_t no_column = 1U << 30U;
  const auto index = [indent](std::uint64_t position) {
    return position > indent ? position - 1 - indent : no_column;
  };
  return Ends{index(source), index(target)};
}

bool are_twins(std::string_view first, std::string_view second) {
  const std::string a = plain_word(first), b = plain_word(second);
  const bool share_a_stem =
      a.size() > 1 && a != b && a.size() == b.size() && b.starts_with(a.substr(0, a.size() - 1));
  const bool are_ordinals = a.starts_with("first") && b.starts_with("second");
  return (share_a_stem && is_word(a)) || are_ordinals || is_counter(std::array{first, second}) ||
         is_among(a + ',' + b, "u,v v,w i,j a,b row,col left,right parent,child");
}

bool names_a_counter(std::string_view cell) {
  return cell.empty() || cell == "#" ||
         is_among(plain_word(cell), "id edge edgeid index idx no nr number rowid unnamed0");
}

bool names_an_attribute(std::string_view cell) {
  return is_among(plain_word(cell),
                  "weight w value cost distance length capacity freq count label color colour type "
                  "interaction relation time timestamp date");
}

bool has_made_up_labels(const Row& row) {
  const std::span<const std::string_view> labels =
      row.cells().subspan(std::min(row.next_filled(), row.size()));
  return labels.size() > 2 && is_counter(labels);
}

bool is_under_header_of_edges(const Table& table) {
  if (table.prose == 0) return false;
  const Row& row = table.rows[table.prose - 1];
  return ends_named_by(row) || std::ranges::any_of(row, names_an_attribute) ||
         (row.size() == 2 && table.rows[table.prose].size() == 2);
}

std::optional<std::size_t> find_header(const Table& table) {
  const std::vector<Row>& rows = table.rows;
  const std::size_t candidates = table.has_brackets ? 0 : std::min(rows.size(), most_leading_rows);
  const std::string_view words =
      ends_at(table.options.columns) ? "" : std::string_view(table.options.columns);
  const bool is_promised = !words.empty() || table.named_format() == "table";
  for (std::size_t i = 0; i < candidates; ++i) {
    const std::optional<Ends> ends = ends_named_by(rows[i], words);
    // "Edges from A to B" is a title: the rows below are too short for it.
    if (!ends || std::max(ends->source, ends->target) >= rows.back().size()) continue;
    if (i + 1 == rows.size() && i > table.titles) continue;
    if (is_promised || !recurs(rows[i], table.rows_from(i + 1), *ends)) return i;
  }
  if (!words.empty()) return std::nullopt;
  for (std::size_t i = table.titles; i + 1 < candidates; ++i) {
    const std::span<const Row> below = table.rows_from(i + 1);
    if (&rows[i] == table.above_rule || stands_above_an_index(rows[i], below) ||
        has_a_word_above_numbers(rows[i], below))
      return i;
    if (!is_word(rows[i][0]) || recurs(rows[i], below, {})) break;
  }
  return is_promised && table.titles < rows.size() ? std::optional(table.titles) : std::nullopt;
}

}  // namespace halin::detail
