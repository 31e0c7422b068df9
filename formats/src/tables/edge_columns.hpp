// A table of edges, column by column: which rows are edges, and which columns hold their ends.
#pragma once

#include "tables/header.hpp"
#include "tables/reading.hpp"

namespace halin::detail {

class EdgeColumns {
 public:
  /// Fails if the start of the table leaves the ends in doubt.
  EdgeColumns(const Table& whole, const Place& file);
  EdgeColumns(const EdgeColumns&) = delete;

  /// The header's word for a column; empty if it has none.
  std::string_view word(std::size_t column) const {
    return header == nullptr || column < shift_ ? "" : (*header)[column - shift_];
  }

  bool is_wider_than_header(const Row& row) const {
    return header != nullptr && row.size() > std::max(width, header->size() + shift_);
  }

  /// What a column's cells are called as data of the edges, if the user asks for `wanted`. Empty
  /// for the ends and for an index.
  std::string key_of(std::size_t column, const std::string& wanted) const;

  std::string positions(Ends pair) const;  ///< As the user counts them: "2,3".
  std::string in_words(Ends pair) const;   ///< "columns 'u' and 'v'".
  Suggestion suggest(Ends pair) const { return read_as("", "an edge list", positions(pair)); }

  const Table& table;
  std::optional<std::size_t> header_row;
  const Row* header = nullptr;  ///< That row, or a comment.
  std::size_t leading_rows;
  std::span<const Row> body;
  std::size_t width = 2;        ///< The usual number of cells.
  std::vector<Column> columns;  ///< None if there are only two.
  Ends ends;
  std::vector<Ends> rivals;  ///< If the ends are a guess: the other pairs that may hold a graph.

 private:
  void take_header_from_comment();
  bool align_header();
  std::vector<std::size_t> open_columns() const;
  bool has_claim(Ends pair, Ends usual) const;
  bool is_clear(Ends pair, Ends usual) const;
  void choose_ends(const Place& place);

  bool are_alike(Ends pair) const { return columns[pair.source].kind == columns[pair.target].kind; }
  std::size_t shared_values(Ends pair) const {
    return columns[pair.source].values_shared_with(columns[pair.target]);
  }
  std::size_t vertex_count(Ends pair) const;
  std::size_t repeats(Ends pair) const;
  bool has_loop(Ends pair) const;
  bool has_counter(Ends pair) const;
  bool may_be_ends(Ends pair) const;
  bool is_plausible(Ends pair) const;
  bool is_odd(
      Ends pair) const;  // Whether its columns differ in kind, are dates, or count the rows.
  bool is_dense(Ends pair) const { return body.size() - repeats(pair) > vertex_count(pair); }
  bool overlaps(Ends pair) const { return 3 * shared_values(pair) >= vertex_count(pair); }
  bool have_twin_names(Ends pair) const { return are_twins(word(pair.source), word(pair.target)); }

  std::size_t shift_ = 0;  // The columns that stand left of the header's first.
  Row commented_;
};

/// Doubts a table whose start has the shape of something else, such as a matrix or lists.
void doubt_other_shapes(const EdgeColumns& table, const Place& place);

/// What was seen on the way, beside the edges.
struct EdgeContext {
  std::size_t first_line = 0, last_line = 0;
  std::vector<std::pair<std::size_t, std::size_t>>
      gaps;                          ///< The first few: edges before, and line.
  std::vector<std::string> remarks;  ///< The comments and titles at the top.
};

/// Whether a graph can be in one of the four classes by its degrees. A misread one seldom can.
bool has_minimum_degree_3(std::size_t vertex_count, std::span<const Edge> arcs);

/// Doubts a first row that may be a header, or counts that do not fit.
void doubt_first_edge(const Listing& listing, const EdgeColumns& table, const Place& place);

/// Doubts what only all the rows can show: sections, totals, or counts that do not fit.
void doubt_other_rows(const Listing& listing, const EdgeColumns& table, const EdgeContext& context,
                      const Place& file);

}  // namespace halin::detail
