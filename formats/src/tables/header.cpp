#include "tables/header.hpp"

#include <algorithm>

namespace halin::detail {
namespace {

constexpr std::size_t most_leading_rows = 8;

// The words of headers.
constexpr std::string_view
    source_words = "source from src tail start node1 vertex1 nodea sourceid fromnode fromnodeid",
    target_words =
        "target to dst dest destination head end node2 vertex2 nodeb targetid tonode tonodeid",
    vertex_words = "node nodes vertex endpoint neighbor neighbour origin parent child",
    counter_words = "id edge edgeid index idx no nr number rowid unnamed0",
    attribute_words =
        "weight w value cost distance length capacity freq count label color colour type "
        "interaction relation time timestamp date";

// Whether a word of a cell is in a list. The words of fromBus_2 are from and bus.
bool has_word_of(std::string_view cell, std::string_view list) {
  const auto is_lower = [](char c) {
    return (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) > 127;
  };
  const auto is_upper = [](char c) { return c >= 'A' && c <= 'Z'; };
  for (const char* start = cell.begin(); start != cell.end();) {
    const char* const end =
        std::find_if_not(std::find_if_not(start, cell.end(), is_upper), cell.end(), is_lower);
    if (end - start > 1 && is_among(lower_case({start, end}), list)) return true;
    start = std::max(end, start + 1);
  }
  return false;
}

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

// Whether a row of words describes the columns. It does not if the rows below look the same.
bool describes_columns(const Row& row, std::span<const Row> below) {
  if (!std::ranges::all_of(row, is_word) || row.size() < 2) return false;
  const auto none_below = [below](const auto& test) {
    return std::ranges::none_of(
        below, [&test](const Row& other) { return std::ranges::any_of(other, test); });
  };
  const auto has_digit = [](std::string_view cell) { return std::ranges::any_of(cell, is_digit); };
  std::size_t known_words =
      0;  // A name of several words, such as West End, may have one by chance.
  for (std::size_t i = 0; i < std::min(row.size(), most_columns); ++i) {
    const std::string_view cell = row[i], stem = cell.substr(0, cell.size() - 1);
    if (!none_below([cell](std::string_view it) { return it == cell; })) return false;
    if (are_twins(cell, row[i + 1]) && none_below([&](std::string_view it) {
          return it.size() == cell.size() && it.starts_with(stem);
        }))
      known_words += 2;
    if (!has_digit(cell) &&
        std::ranges::all_of(below, [&](const Row& it) { return has_digit(it[i]); }))
      known_words += 2;
    // Names such as node_17 and node_203 differ in more than their last character.
    const std::string_view prefix = stem.substr(0, stem.find_last_not_of("0123456789") + 1);
    for (const std::string_view list :
         {source_words, target_words, vertex_words, counter_words, attribute_words}) {
      if (has_word_of(cell, list) &&
          none_below([prefix](std::string_view it) { return it.starts_with(prefix); }))
        known_words += cell.find(' ') == std::string_view::npos ? 2U : 1U;
    }
  }
  return known_words >= 2;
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
  const auto source = column(halves(columns).first, source_words);
  const auto target = column(halves(columns).second, target_words);
  return source && target ? std::optional(Ends{*source, *target}) : std::nullopt;
}

std::optional<Ends> ends_implied_by(const Row& row) {
  std::vector<Ends> found;
  for (std::size_t j = 1; j < std::min(row.size(), most_columns); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const auto lead = [&row](std::size_t from, std::size_t to) {
        return has_word_of(row[from], source_words) && has_word_of(row[to], target_words);
      };
      const bool are_ends =
          lead(i, j) || lead(j, i) ||
          (are_twins(row[i], row[j]) && is_among(plain_word(row[i]), "u v i parent"));
      if (are_ends && !has_word_of(row[i], attribute_words) &&
          !has_word_of(row[j], attribute_words))
        found.push_back({i, j});
    }
  }
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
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
  const bool share_a_stem = a.size() > 1 && a.size() == b.size() &&
                            b.starts_with(a.substr(0, a.size() - 1)) && a.back() + 1 == b.back();
  return (share_a_stem && is_word(a)) || (a.starts_with("first") && b.starts_with("second")) ||
         is_counter(std::array{first, second}) ||
         is_among(a + ',' + b, "u,v v,w i,j a,b row,col parent,child");
}

bool names_a_counter(std::string_view cell) {
  return cell.empty() || cell == "#" || is_among(plain_word(cell), counter_words);
}

bool names_an_attribute(std::string_view cell) {
  return is_among(plain_word(cell), attribute_words);
}

bool has_made_up_labels(const Row& row) {
  const std::span<const std::string_view> labels =
      row.cells().subspan(std::min(row.next_filled(), row.size()));
  return labels.size() > 2 && is_counter(labels);
}

bool is_under_header_of_edges(const Table& table) {
  if (table.text_rows == 0) return false;
  const Row& row = table.rows[table.text_rows - 1];
  return ends_named_by(row) || std::ranges::any_of(row, names_an_attribute) ||
         (row.size() == 2 && table.rows[table.text_rows].size() == 2);
}

std::optional<std::size_t> find_header(const Table& table) {
  const std::vector<Row>& rows = table.rows;
  if (table.printed)
    return table.above_rule != nullptr ? std::optional<std::size_t>(0) : std::nullopt;
  const std::size_t candidates = std::min(rows.size(), most_leading_rows);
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
    // The rows that are passed over must not have the shape of an edge.
    if ((i == table.titles || rows[i - 1].size() != rows.back().size()) &&
        describes_columns(rows[i], below) &&
        (rows[i].size() == rows.back().size() || !describes_columns(below[0], below.subspan(1))))
      return i;
    if (!is_word(rows[i][0]) || recurs(rows[i], below, {})) break;
  }
  return is_promised && table.titles < rows.size() ? std::optional(table.titles) : std::nullopt;
}

}  // namespace halin::detail
