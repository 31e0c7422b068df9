// Adjacency matrices: rows of digits, or of separated numbers, which a spreadsheet may have
// labelled. Several may follow one another.
#include <algorithm>

#include "builders.hpp"
#include "nauty/listg_parts.hpp"
#include "tables/row.hpp"

namespace halin::detail {
namespace {

bool is_bits(std::string_view field) {
  return !field.empty() && field.find_first_not_of("01") == std::string_view::npos;
}

// The cells of a row, after its label if it has one.
std::vector<std::string_view> cells_of(const Row& row, bool is_labelled) {
  if (is_labelled) return {row.begin() + (row.size() > 0 ? 1 : 0), row.end()};
  if (row.size() != 1 || !is_bits(row[0])) return {row.begin(), row.end()};
  std::vector<std::string_view> digits;
  for (const char& digit : row[0]) digits.emplace_back(&digit, 1);
  return digits;
}

// The first row labels the columns if the rows below start with the same names in order.
bool has_labels(std::span<const Row> rows) {
  if (rows.size() < 3 || rows[0].size() < 3) return false;
  const std::size_t n = rows[0].size() - 1;
  const auto is_number = [](std::string_view cell) { return to_real(cell).has_value(); };
  if (is_number(rows[0][0]) || !(rows[1][2].empty() || is_number(rows[1][2]))) return false;
  for (std::size_t i = 1; i <= n && i < rows.size(); ++i) {
    if (rows[i][0] != rows[0][i]) return false;
  }
  return rows.size() > n || n > 8;
}

std::span<const Row> below_titles(const Table& table) {
  const auto is_title = [](const Row& row) { return row.is_lone_word() && !is_bits(row[0]); };
  return {std::ranges::find_if_not(table.rows, is_title), table.rows.end()};
}

Match sniff_matrix(const Sample& sample) {
  const Table table(sample);
  const std::span<const Row> rows = below_titles(table);
  if (has_labels(rows)) return Match::yes;
  const std::size_t n = rows.empty() ? 0 : cells_of(rows[0], false).size();
  if (n < 3 || (sample.is_whole && rows.size() < 2)) return Match::no;
  bool are_bits = true;
  bool has_empty_diagonal = true;
  for (std::size_t i = 0; i < std::min(n, rows.size()); ++i) {
    const std::vector<std::string_view> cells = cells_of(rows[i], false);
    for (std::size_t j = 0; j < cells.size(); ++j) {
      const std::optional<double> value = to_real(cells[j]);
      if (!value) return Match::no;
      are_bits = are_bits && (*value == 0 || *value == 1);
      has_empty_diagonal = has_empty_diagonal && cells.size() == n && (i != j || *value == 0);
    }
  }
  if (are_bits && (n > 3 || rows.size() == 3)) return Match::yes;
  return has_empty_diagonal && (rows.size() == n || (!sample.is_whole && n > 8)) ? Match::yes
                                                                                 : Match::no;
}

void add_row(NumberedBuilder& builder, std::size_t u, std::span<const std::string_view> cells,
             const Place& place) {
  for (std::size_t v = 0; v < cells.size(); ++v) {
    if (cells[v].empty() || cells[v] == "0") continue;
    const std::optional<double> value = to_real(cells[v]);
    if (!value) place.fail("expected a number, and found {}", excerpt(cells[v]));
    if (*value != 0 && *value != 1) note_weights(place);
    if (*value != 0 && u == v) place.note("the diagonal is dropped");
    if (*value != 0 && u != v) builder.add_arc(u, v);
  }
}

Listing with_labels(const Listing& numbered, std::span<const std::string> labels,
                    const Place& place) {
  NamedBuilder builder(place);
  for (const std::string& label : labels) builder.add_vertex(label);
  for (const auto [u, v] : numbered.arcs) builder.add_arc(labels[u], labels[v]);
  Listing listing = builder.finish(numbered.repeats);
  if (listing.names.size() != labels.size()) place.fail("two rows of the matrix have one label");
  return listing;
}

Listing read_one(Input& input, const Table& table, bool is_labelled) {
  const Place& place = input.place();
  Row row("", ' ');
  const auto next_cells = [&] {
    std::string_view line = input.take_line();
    while (!line.empty() && table.skips(trim(line))) line = input.take_line();
    if (line.empty()) place.fail("the matrix is cut off: it has fewer rows than columns");
    row.assign(line, table.separator);
    row.require_sound(place);
    return cells_of(row, is_labelled);
  };
  std::vector<std::string_view> cells = next_cells();
  const std::size_t n = cells.size();
  const std::vector<std::string> labels(cells.begin(), is_labelled ? cells.end() : cells.begin());
  NumberedBuilder builder(place, n, 0);
  for (std::size_t u = 0; u < n; ++u) {
    if (u > 0 || is_labelled) cells = next_cells();
    if (cells.size() > n || (cells.size() < n && !is_labelled)) {
      place.fail("this row has {} entries, and the first has {}", cells.size(), n);
    }
    if (is_labelled && row[0] != labels[u])
      place.fail("expected the row of {}", excerpt(labels[u]));
    add_row(builder, u, cells, place);
  }
  Listing listing = builder.finish(Repeats::both_ends);
  return is_labelled ? with_labels(listing, labels, place) : listing;
}

void read_matrices(Reader& reader) {
  Input& input = reader.input;
  const Table table(sample_of(input));
  const bool is_labelled = has_labels(below_titles(table));
  std::size_t titles = table.rows.size() - below_titles(table).size();
  while (!input.peek_line().empty()) {
    if (table.skips(trim(input.peek_line()))) {
      input.take_line();
    } else if (titles > 0 && titles < table.rows.size()) {
      input.take_line();
      if (--titles == 0) input.place().note("the matrix is taken to start below this line");
    } else {
      const std::size_t start = input.place().position + 1;
      reader.emit(read_one(input, table, is_labelled), start);
    }
  }
}

}  // namespace

Listing read_matrix(Input& input) { return read_one(input, Table({"", true}), false); }

extern const Format matrix_format{.name = "matrix",
                                  .extensions = "mat",
                                  .holds_many = true,
                                  .sniff = sniff_matrix,
                                  .read = read_matrices};

}  // namespace halin::detail
