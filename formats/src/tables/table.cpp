#include "tables/table.hpp"

#include <algorithm>

namespace halin::detail {
namespace {

constexpr std::size_t most_titles = 8;
constexpr std::size_t most_rows = 1U << 14U;

// A wide matrix has few rows in a sample, so this takes more.
Sample first_lines(Input& input) {
  constexpr std::ptrdiff_t enough = 16;
  for (std::size_t size = sample_of(input).text.size();; size *= 2) {
    const std::string_view ahead = input.peek(size + 1);
    if (ahead.size() <= size) return {ahead, true};
    const std::string_view start = ahead.substr(0, size);
    if (std::ranges::count(start, '\n') >= enough)
      return {start.substr(0, start.rfind('\n') + 1), false};
  }
}

bool is_date(std::string_view cell) {
  return cell.size() >= 8 && is_digit(cell[0]) &&
         cell.find_first_of("-/:") != std::string_view::npos &&
         cell.find_first_not_of("0123456789-/:.+TZ ") == std::string_view::npos;
}

}  // namespace

Table::Table(Input& input, RowSource printed_rows)
    : options(input.source()->options), printed(std::move(printed_rows)) {
  options.note = nullptr;
  if (!printed) {
    input.unify_line_ends();
    const Sample sample = first_lines(input);
    text = sample.text;
    is_whole = sample.is_whole;
    dialect.separator = find_separator({text, true}, options.format != "csv");
  }
  const Format* const by_extension = format_with_extension(extension_of(options.name));
  called_ = options.format.empty() && by_extension != nullptr ? by_extension->name : options.format;
  keep_rows();
  if (printed || rows.empty()) return;

  while (titles + 1 < std::min(rows.size(), most_titles) && rows[titles].is_lone_word()) ++titles;
  const auto has_word = [](const Row& row) {
    return std::ranges::any_of(row, [](std::string_view cell) {
      return !cell.empty() && !to_real(cell) && !is_dash(cell);
    });
  };
  while (text_rows + 1 < std::min(rows.size(), most_titles) && !to_real(rows[text_rows][0]) &&
         has_word(rows[text_rows]))
    ++text_rows;
  if (std::ranges::any_of(rows_from(text_rows), has_word)) text_rows = titles;
  dialect.indent = rows[titles].next_filled();
  for (const Row& row : rows_from(titles))
    dialect.indent = std::min(dialect.indent, row.next_filled());
  for (Row& row : rows) row.drop_first(std::min(dialect.indent, row.next_filled()));
}

void Table::keep_rows() {
  std::optional<std::size_t> ruled;
  Input input(options, view_bytes(text));
  try {
    const std::unique_ptr<Rows> source = rows_of(input);
    while (rows.size() < most_rows && source->next()) {
      for (const auto& [line, comment] : source->comments) {
        if (rows.empty()) comments.push_back(comment);
      }
      if (source->follows_rule && !ruled && !rows.empty()) ruled = rows.size() - 1;
      rows.push_back(source->row.copy());
    }
    has_all_rows = is_whole && rows.size() < most_rows;
  } catch (const ReadError&) {  // Every reading will meet it, and one of them will tell.
  }
  if (ruled) above_rule = &rows[*ruled];
}

std::unique_ptr<Rows> Table::rows_of(Input& input) const {
  return printed ? printed(input) : rows_of_lines(input, dialect);
}

CellKind kind_of(std::string_view cell) {
  if (cell.empty()) return CellKind::empty;
  if (to_integer(cell.substr(cell[0] == '-' ? 1 : 0))) return CellKind::integer;
  if (to_real(cell)) return CellKind::real;
  if (cell.starts_with('(') && cell.ends_with(')')) return CellKind::tuple;
  return is_date(cell) ? CellKind::date : CellKind::text;
}

Column::Column(std::span<const Row> rows, std::size_t index) {
  for (const Row& row : rows) {
    const CellKind cell = kind_of(row[index]);
    counts = counts &&
             counter_value(row[index]) >
                 (values.empty() ? std::nullopt : counter_value(values.back())) &&
             row[index].find_first_of("VX") != 0;
    if (cell == CellKind::empty) continue;
    values.push_back(row[index]);
    const bool blends =
        kind == CellKind::empty || kind == cell || std::max(kind, cell) == CellKind::real;
    kind = blends ? std::max(kind, cell) : CellKind::text;
  }
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
  is_distinct = values.size() == rows.size();
}

std::size_t Column::values_shared_with(const Column& other) const {
  const auto is_shared = [&other](std::string_view value) {
    return std::ranges::binary_search(other.values, value);
  };
  return static_cast<std::size_t>(std::ranges::count_if(values, is_shared));
}

std::optional<std::uint64_t> counter_value(std::string_view label) {
  if (label.starts_with("[,") && label.ends_with(']'))
    return to_integer(label.substr(2, label.size() - 3));
  if (label.starts_with('[') && label.ends_with(",]"))
    return to_integer(label.substr(1, label.size() - 3));
  return to_numeric_name(label.substr(label.starts_with('V') || label.starts_with('X') ? 1 : 0));
}

bool is_counter(std::span<const std::string_view> labels) {
  const std::uint64_t first = labels.empty() ? 2 : counter_value(labels[0]).value_or(2);
  for (std::size_t i = 0; i < labels.size() && first <= 1; ++i) {
    if (counter_value(labels[i]) != first + i) return false;
  }
  return first <= 1;
}

std::optional<bool> mark_value(std::string_view cell) {
  if (cell.empty() || cell == "0" || cell == "1") return cell == "1";
  if (const std::optional<double> value = to_real(cell)) {
    return *value == 0 || *value == 1 ? std::optional(*value == 1) : std::nullopt;
  }
  const std::string word = lower_case(cell);
  if (is_among(word, "true t yes y x * + \u2713 \u2714 \u00d7 \u2022")) return true;
  if (is_among(word, "false f no n o . - na nan none null inf \u00b7")) return false;
  return std::nullopt;
}

}  // namespace halin::detail
