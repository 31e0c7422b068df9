#include "tables/grid.hpp"

#include <algorithm>
#include <map>

namespace halin::detail {

Grid::Grid(const Table& whole, std::optional<std::size_t> header_index)
    : table(whole),
      header(header_index ? &table.rows[*header_index] : nullptr),
      leading_rows(header_index ? *header_index + 1 : table.titles),
      body(table.rows_from(leading_rows)) {
  std::map<std::size_t, std::size_t> rows_of_width;
  for (const Row& row : body) {
    if (++rows_of_width[row.size()] > rows_of_width[width]) width = row.size();
  }
  if (header == nullptr) take_header_from_comment();
  constexpr std::size_t most_columns = 12;
  for (std::size_t i = 0; width > 2 && i < std::min(width, most_columns); ++i)
    columns.emplace_back(body, i);
}

// "# source target", as numpy and SNAP write it; or "#,source,target".
void Grid::take_header_from_comment() {
  if (table.comments.empty() || table.titles > 0) return;
  const std::string_view comment = table.comments.back();
  for (const std::string_view line : {trim(comment.substr(1)), comment}) {
    commented_.assign(line, table.dialect.separator);
    if (commented_.size() != width || !ends_named_by(commented_)) continue;
    header = &commented_;
    return;
  }
}

bool Grid::has_loop(Ends ends) const {
  return std::ranges::any_of(
      body, [ends](const Row& row) { return row[ends.source] == row[ends.target]; });
}

Evidence Grid::weigh(Ends ends, std::optional<std::size_t> weight) const {
  Evidence evidence;
  if (body.empty()) return evidence;
  const std::size_t line = body[0].position;

  // R's melt and pandas' stack list every entry of a matrix, zeros and all.
  const auto is_empty_diagonal = [&](const Row& row) {
    return row[ends.source] == row[ends.target] && to_real(row[weight.value_or(width - 1)]) == 0.0;
  };
  if (width > 2 && std::ranges::count_if(body, is_empty_diagonal) > 1) {
    evidence.lower(Fit::implausible, line,
                   "these are the entries of a matrix, with its zeros; leave those rows out");
  }
  if (header != nullptr && ends_named_by(*header)) return evidence;

  const auto is_entry = [ends](const Row& row) {
    return kind_of(row[ends.source]) == CellKind::tuple && to_real(row[ends.target]);
  };
  if (std::ranges::all_of(body, is_entry)) {
    evidence.lower(
        Fit::implausible, line,
        "the rows are pairs with values, as scipy prints a matrix; save it with mmwrite");
  }
  if (names_an_attribute(word(ends.target)) && is_header_aligned()) {
    evidence.lower(
        Fit::doubtful, line,
        fmt::format("by its header, the column {} holds no vertices", excerpt(word(ends.target))));
  }
  if (!columns.empty()) weigh_shape(ends, evidence);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (i != ends.source && i != ends.target && !names_an_attribute(word(i)))
      weigh_other_column(i, ends, evidence);
  }
  return evidence;
}

// A matrix that is not square, or a list of edges that lies on its side.
void Grid::weigh_shape(Ends ends, Evidence& evidence) const {
  const auto has_marks = [this](std::size_t column) {  // The first row may be labels.
    return std::ranges::all_of(body.subspan(1), [column](const Row& row) {
      return mark_value(row[column]) || row[column] == "-1";
    });
  };
  const bool is_block =
      has_marks(ends.target) &&
      (has_marks(ends.source) ||
       (ends.target + 2 < width && has_marks(ends.target + 1) && has_marks(ends.target + 2)));
  const auto heads_a_column = [this](const Row& row) {
    return std::ranges::count(*header, row[0]) > 0;
  };
  const bool is_labelled = header != nullptr && width > 3 &&
                           2 * std::ranges::count_if(body, heads_a_column) > std::ssize(body);
  if (body.size() > 2 && (is_block || is_labelled)) {
    evidence.lower(
        Fit::implausible, body[0].position,
        "this is a matrix, but not a square one with a row and a column for each vertex");
  }
  const std::string_view third = word(ends.target + 1);
  if (!counter_value(third) && are_twins(word(ends.target), third) &&
      are_twins(third, word(ends.target + 2))) {
    evidence.lower(Fit::doubtful, body[0].position, "by its header, a row has several neighbours");
  }
  const bool is_wide = width >= body.size() && width > (body.size() > 2 ? 4 : 3);
  const bool is_flat_list = body.size() == 1 && table.has_brackets && are_alike({1, 2});
  if (table.has_all_rows && header == nullptr && (is_wide || is_flat_list)) {
    evidence.lower(Fit::implausible, body[0].position,
                   "there are more columns than rows; put each edge on a line");
  }
}

void Grid::weigh_other_column(std::size_t index, Ends ends, Evidence& evidence) const {
  const Column &column = columns[index], &source = columns[ends.source];
  const bool is_after = index > ends.target;
  const bool has_vertices = column.has_names() && (share_a_name({index, ends.source}) ||
                                                   share_a_name({index, ends.target}));
  const bool are_loose_words =
      header == nullptr && table.dialect.separator == ' ' && !table.has_brackets;
  const std::size_t line = body[0].position;
  if (has_vertices || (is_after && column.is_all(is_dash))) {
    evidence.lower(
        Fit::implausible, line,
        fmt::format("column {} names vertices too, so a row is not just an edge", index + 1));
  } else if (index == ends.target + 1 && column.kind == CellKind::text && source.has_names() &&
             are_loose_words) {
    evidence.lower(Fit::doubtful, line,
                   "the rows have more than two words; a name with a blank goes in quotes");
  } else if (!column.is_full && columns[0].is_distinct && column.kind == source.kind) {
    evidence.lower(Fit::doubtful, line, "the rows differ in length, and no two start alike");
  }
}

}  // namespace halin::detail
