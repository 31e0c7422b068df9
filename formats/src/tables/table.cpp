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
    input.detect_line_ends();
    if (ahead.size() <= size) return {ahead, true};
    const std::string_view start = ahead.substr(0, size);
    if (std::ranges::count(start, input.line_end()) >= enough)
      return {start.substr(0, start.rfind(input.line_end()) + 1), false};
  }
}

bool is_date(std::string_view cell) {
  return cell.size() >= 8 && is_digit(cell[0]) &&
         cell.find_first_of("-/:") != std::string_view::npos &&
         cell.find_first_not_of("0123456789-/:.+TZ ") == std::string_view::npos;
}

}  // namespace

Table::Table(Input& input, bool brackets)
    : options(input.source()->options), has_brackets(brackets) {
  options.note = nullptr;
  const Sample sample =
      has_brackets ? Sample{input.peek(~std::size_t{0}), true} : first_lines(input);
  text = sample.text;
  is_whole = sample.is_whole;
  const Format* const by_extension = format_with_extension(extension_of(options.name));
  called_ = options.format.empty() && by_extension != nullptr ? by_extension->name : options.format;
  if (!has_brackets) dialect.separator = find_separator({text, true}, options.format != "csv");
  keep_rows();
  if (has_brackets || rows.empty()) return;

  while (titles + 1 < std::min(rows.size(), most_titles) && rows[titles].is_lone_word()) ++titles;
  const auto has_word = [](const Row& row) {
    return std::ranges::any_of(row, [](std::string_view cell) {
      return !cell.empty() && !to_real(cell) && !is_dash(cell);
    });
  };
  while (prose + 1 < std::min(rows.size(), most_titles) && !to_real(rows[prose][0]) &&
         has_word(rows[prose]))
    ++prose;
  if (std::ranges::any_of(rows_from(prose), has_word)) prose = titles;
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
  input.peek(text.size());
  input.detect_line_ends();
  return has_brackets ? rows_of_brackets(input) : rows_of_lines(input, dialect);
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
    is_full = is_full && cell != CellKind::empty;
    if (cell == CellKind::empty) continue;
    values.push_back(row[index]);
    const bool blends =
        kind == CellKind::empty || kind == cell || std::max(kind, cell) == CellKind::real;
    kind = blends ? std::max(kind, cell) : CellKind::text;
  }
  counts = is_full && is_counter(values) && values[0].find_first_of("VX") == std::string_view::npos;
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
  is_distinct = values.size() == rows.size();
}

bool Column::has(std::string_view cell) const { return std::ranges::binary_search(values, cell); }

bool Column::shares_a_value(const Column& other) const {
  return std::ranges::any_of(values, [&other](std::string_view value) { return other.has(value); });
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
