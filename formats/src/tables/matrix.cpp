// The reading as an adjacency matrix: rows of digits, numbers or marks, with labels above, beside,
// both or neither. Several may follow one another.
#include <algorithm>
#include <set>
#include <unordered_map>

#include "tables/matrix_cells.hpp"
#include "tables/reading.hpp"

namespace halin::detail {
namespace {

using Labels = std::vector<std::string>;

struct Frame {
  std::size_t titles;
  bool has_above, has_beside;
  bool has_corner = false;   // Whether the labels above start with a cell for those beside.
  bool has_caption = false;  // Whether the name of pandas' index follows them, on a row of its own.
  bool may_be_ragged = false;  // Whether a row may stop at its last entry.
  bool has_empty_cells = false;
};

bool only_count(const Labels& labels) {
  return is_counter(std::vector<std::string_view>(labels.begin(), labels.end()));
}

class MatrixReader {
 public:
  MatrixReader(Rows& rows, const Frame& frame) : rows_(rows), place_(rows.place()), frame_(frame) {}

  // It starts on the matrix's first row, and stops on its last.
  TableGraph read() {
    TableGraph found{.listing = {.repeats = Repeats::both_ends}, .position = place_.position};
    if (frame_.has_above) read_labels_above();
    const std::size_t n = place_.within_limit(frame_.has_above ? above_.size() : cells().size());
    if (n == 0) place_.fail("expected a row of a matrix");
    for (Vertex u = 0; u < n; ++u) {
      if (u > 0) next_row();
      read_row(u, n, found.listing);
    }
    found.bytes = rows_.take_bytes();
    found.listing.names = Names(n, 0);
    const bool is_reordered = frame_.has_above && frame_.has_beside && match_labels(found.listing);
    weigh(found, is_reordered);
    if (frame_.has_above || frame_.has_beside) name_vertices(found.listing);
    return found;
  }

  /// Whether the matrix that was read is symmetric.
  bool has_symmetry() const { return has_symmetry_; }

 private:
  void next_row() {
    if (!rows_.next()) place_.fail("the matrix is cut off: it has fewer rows than columns");
  }

  void read_labels_above() {
    above_.assign(rows_.row.begin() + (frame_.has_corner ? 1 : 0), rows_.row.end());
    if (frame_.has_caption) next_row();
    next_row();
  }

  std::vector<std::string_view> cells() const {
    const Row& row = rows_.row;
    std::vector<std::string_view> all =
        frame_.has_beside ? std::vector(row.begin(), row.end()) : matrix_cells(row);
    if (frame_.has_empty_cells && !frame_.has_above)
      all.resize(std::max(all.size(), row.written_size()));
    if (frame_.has_beside && !all.empty()) all.erase(all.begin());
    return all;
  }

  void read_row(Vertex u, std::size_t n, Listing& listing) {
    if (rows_.row.size() == 0) place_.fail("expected a row of a matrix");
    const std::vector<std::string_view> entries = cells();
    if (entries.size() > n || (entries.size() < n && !frame_.may_be_ragged)) {
      place_.fail("this row has {} entries, and the matrix has {} columns", entries.size(), n);
    }
    is_ragged_ = is_ragged_ ||
                 (entries.size() < n && rows_.row.written_size() < n + (frame_.has_beside ? 1 : 0));
    if (frame_.has_beside) beside_.emplace_back(rows_.row[0]);
    for (Vertex v = 0; v < entries.size(); ++v) {
      if (!is_entry(entries[v], place_)) continue;
      listing.arcs.push_back({u, v});
      listing.add_arc_data(ListedWeights::usual_key, weight_of_entry(entries[v]), place_);
      weights_.push_back(to_real(entries[v]).value_or(1));
    }
  }

  // By name, or by position if either side only counts. Returns whether the evidence must be
  // strong.
  bool match_labels(Listing& listing) {
    is_matched_by_name_ = above_ == beside_;
    if (is_matched_by_name_) return false;
    std::unordered_map<std::string_view, Vertex> column_of;
    for (Vertex v = 0; v < above_.size(); ++v) column_of.emplace(above_[v], v);
    const auto stray = std::ranges::find_if_not(
        beside_, [&](const std::string& label) { return column_of.contains(label); });
    if (stray == beside_.end()) {
      if (std::set(beside_.begin(), beside_.end()).size() != beside_.size())
        place_.fail("two rows of the matrix have the same label");
      for (Edge& arc : listing.arcs) arc.u = column_of[beside_[arc.u]];
      return true;
    }
    if (!only_count(above_) && !only_count(beside_)) {
      Place{place_.source}.fail("the matrix has a row {}, but no column with that label",
                                excerpt(*stray));
    }
    const bool count_alike = only_count(above_) && only_count(beside_) &&
                             counter_value(above_[0]) == counter_value(beside_[0]);
    if (only_count(above_)) above_ = beside_;
    return !count_alike;
  }

  bool has_symmetric_weights(const std::vector<Edge>& arcs) const {
    std::vector<std::tuple<Vertex, Vertex, double>> above, below;
    for (std::size_t i = 0; i < arcs.size(); ++i) {
      const auto [u, v] = arcs[i];
      if (u != v) (u < v ? above : below).emplace_back(std::min(u, v), std::max(u, v), weights_[i]);
    }
    std::ranges::sort(above);
    std::ranges::sort(below);
    return above == below;
  }

  void weigh(TableGraph& found, bool needs_symmetry) {
    Listing& listing = found.listing;
    has_symmetry_ = has_symmetric_weights(listing.arcs);
    const bool are_marks = std::ranges::all_of(weights_, [](double weight) { return weight == 1; });
    const bool has_diagonal = listing.erase_loops();
    if (has_diagonal) place_.note("the diagonal is dropped");
    const bool is_of_a_graph = has_symmetry_ && !has_diagonal;
    const Place start{place_.source, found.position};
    found.is_confirmed = are_marks || is_matched_by_name_ || is_of_a_graph;
    if (!found.is_confirmed && has_diagonal && !has_symmetry_)
      doubt(start, "as a matrix, it has loops and is not symmetric");
    if (is_ragged_ && listing.arcs.empty()) doubt(start, "as a matrix, it has no entries");
    if (is_matched_by_name_) return;
    if (listing.names.size() < 3 && (listing.names.size() == 1 || !is_of_a_graph || !are_marks ||
                                     frame_.has_above || frame_.has_beside))
      doubt(start, "the table is too small to be recognised as a matrix");
    if (needs_symmetry && !is_of_a_graph)
      doubt(start, "the rows are not labelled as the columns are, and the matrix is not symmetric");
    if (is_ragged_ && !are_marks && !is_of_a_graph)
      doubt(start, "the rows of the matrix differ in length");
  }

  void name_vertices(Listing& listing) const {
    Labels labels = frame_.has_above ? above_ : beside_;
    for (std::string& label : labels) {
      if (label.starts_with('[') && counter_value(label))
        label = std::to_string(counter_value(label).value_or(0));
    }
    NamedBuilder builder(place_);
    for (const std::string& label : labels) builder.add_vertex(label);
    for (const auto [u, v] : listing.arcs) builder.add_arc(labels[u], labels[v]);
    ListedWeights weights = std::move(listing.weights);
    listing = builder.finish(Repeats::both_ends);
    listing.weights = std::move(weights);
    if (listing.names.size() != labels.size())
      place_.fail("two rows of the matrix have the same label");
  }

  Rows& rows_;
  const Place& place_;
  Frame frame_;
  Labels above_, beside_;
  std::vector<double> weights_;  // Of the arcs.
  bool is_ragged_ = false;
  bool has_symmetry_ = false;
  bool is_matched_by_name_ = false;
};

// A matrix is handed on only once its block is seen to end. Rows of the same width that follow at
// once may be more of it; they are another matrix only if both are symmetric.
void read_matrices(Rows& rows, const Frame& frame, const GraphSink& take) {
  for (std::size_t i = 0; i <= frame.titles; ++i) {
    if (!rows.next()) rows.place().fail("there is no matrix");
  }
  std::optional<TableGraph> held;
  for (bool has_more = true; has_more;) {
    MatrixReader reader(rows, frame);
    TableGraph found = reader.read();
    if (frame.titles > 0 || frame.has_above != frame.has_beside) found.listing.read_as = "a matrix";
    has_more = rows.next();
    const bool is_open = has_more && !rows.follows_gap();
    if ((held || is_open) && !reader.has_symmetry()) {
      rows.place().fail("the matrix is not square: it has more rows than columns");
    }
    if (held) take(*std::exchange(held, std::nullopt));
    if (is_open) {
      held = std::move(found);
    } else {
      take(std::move(found));
    }
  }
}

bool is_cell(std::string_view cell) { return mark_value(cell) || to_real(cell); }

bool are_labels(std::span<const std::string_view> cells) {
  const std::set<std::string_view> distinct(cells.begin(), cells.end());
  return cells.size() > 1 && distinct.size() == cells.size() && !distinct.contains("");
}

// The frames that the first rows allow, from the row `titles` on.
std::vector<Frame> frames_at(const Table& table, std::size_t titles) {
  const std::span<const Row> rows = table.rows_from(titles);
  const Row& top = rows[0];
  const bool has_caption = rows.size() > 2 && rows[1].written_size() == 1 && rows[2].size() > 2;
  const std::span<const Row> below = rows.subspan(has_caption ? 2 : 1);
  const auto holds_cells = [](const Row& row, std::size_t from) {
    return row.size() >= from && std::ranges::all_of(row.cells().subspan(from), is_cell);
  };
  const bool has_separators = table.dialect.separator != ' ';
  const auto is_zero = [](std::string_view cell) {
    return !cell.empty() && mark_value(cell) == false;
  };
  const auto has_zero = [&](const Row& row) {
    return row.size() > 0 && std::ranges::any_of(row.cells().subspan(1), is_zero);
  };
  const bool has_empty_cells = std::ranges::none_of(below, has_zero);
  std::vector<Frame> frames;
  const auto add = [&](bool has_above, bool has_beside, bool has_corner) {
    // Its first vertex may have no edge, and so an empty row and an empty column.
    if (has_empty_cells && !has_above && !has_beside && table.dialect.indent > 0) return;
    frames.push_back({titles, has_above, has_beside, has_corner,
                      has_caption && has_above && has_beside, has_separators && has_above,
                      has_empty_cells});
  };
  const bool has_corner = top.size() > 2 && !to_real(top[0]) && are_labels(top.cells().subspan(1));
  if (holds_cells(top, 0) && !(has_corner && !to_real(top[1])) && !(has_corner && top[0].empty()))
    add(false, false, false);
  if (table.printed || below.empty()) return frames;
  if (holds_cells(below[0], 1) && !below[0][0].empty()) {
    if (has_corner) add(true, true, true);
    if (are_labels(top.cells()) && below[0].written_size() == top.size() + 1)
      add(true, true, false);
    if (holds_cells(top, 1) && top.written_size() > 3 && !top[0].empty() && top[0] != below[0][0])
      add(false, true, false);
  }
  if (are_labels(top.cells()) && holds_cells(below[0], 0) && top.size() > 2)
    add(true, false, false);
  return frames;
}

}  // namespace

void offer_matrices(const Table& table, Readings& readings) {
  if (table.rows.empty()) return;
  // Titles are the rows above that have a word, and are not as wide as labels.
  std::size_t titles = 0;
  const auto is_title = [&table](std::size_t index) {
    const Row& row = table.rows[index];
    const std::size_t width = matrix_cells(table.rows.back()).size();
    if (table.printed || std::ranges::all_of(row, is_cell)) return false;
    return row.is_lone_word() || row.size() + 1 < width ||
           (index < table.text_rows && row.size() != width);
  };
  std::vector<Frame> frames = frames_at(table, 0);
  while (titles + 1 < std::min<std::size_t>(table.rows.size(), 8) && is_title(titles)) {
    std::ranges::copy(frames_at(table, ++titles), std::back_inserter(frames));
  }
  for (const Frame& frame : frames) {
    const Row& last = table.rows.back();
    const bool is_likely =
        matrix_cells(last).size() > 2 &&
        std::ranges::all_of(last.cells().subspan(1),
                            [](std::string_view cell) { return mark_value(cell).has_value(); }) &&
        (last.size() != 3 || frame.has_corner);
    readings.push_back(
        {.format = "matrix",
         .what = "a matrix",
         .read = [frame](Rows& rows, const GraphSink& take) { read_matrices(rows, frame, take); },
         .is_likely = is_likely});
  }
}

}  // namespace halin::detail
