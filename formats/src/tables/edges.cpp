// The reading with an edge to a row.
#include <map>

#include <fmt/ranges.h>

#include "printed/graphs.hpp"
#include "tables/edge_columns.hpp"

namespace halin::detail {
namespace {

class EdgeReader {
 public:
  EdgeReader(Rows& rows, const Table& table)
      : rows_(rows),
        row_(rows.row),
        place_(rows.place()),
        file_{place_.source},
        table_(table),
        columns_(table, file_) {
    for (const Ends rival : columns_.rivals)
      hashes_.insert({{rival.source, {}}, {rival.target, {}}});
    for (std::size_t i = 0; i < columns_.width; ++i) {
      if (is_among(lower_case(columns_.word(i)), "weight w value freq count")) weight_ = i;
    }
  }

  TableGraph read() {
    for (std::size_t i = 0; i < columns_.leading_rows && next_row(); ++i)
      context_.remarks.push_back(fmt::format("{}", fmt::join(row_, " ")));
    const bool is_plain = columns_.ends == Ends{} && columns_.width == 2;
    while (next_row()) {
      add_row();
      if (is_plain) rows_.add_pairs_of_numbers(builder_);
    }
    Listing listing = builder_.finish(Repeats::noted);
    if (columns_.width > 2 ||
        columns_.leading_rows > (columns_.header && ends_named_by(*columns_.header) ? 1 : 0))
      listing.read_as = "an edge list: " + columns_.in_words(columns_.ends);
    listing.has_edge_data = has_data_ || columns_.width > 2;
    if (listing.arcs.empty()) {
      file_.note(columns_.header_row ? "there is a header and no row, so the graph is empty"
                                     : "there is no edge, so the graph is empty");
    }
    require_comments_are_no_edges(listing.names);
    if (table_.options.columns.empty()) doubt_other_rows(listing, columns_, context_, file_);
    if (!columns_.header_row && !table_.printed && !names_a_reading(table_.options))
      doubt_first_edge(listing, columns_, {file_.source, context_.first_line});
    doubt_guess(listing);
    return {.listing = std::move(listing), .columns = columns_.positions(columns_.ends)};
  }

 private:
  // A comment that has the shape of an edge.
  struct SkippedComment {
    std::size_t line;
    std::string u, v;
  };

  bool next_row() {
    const bool has_row = rows_.next();
    for (const auto& [line, comment] : rows_.comments) {
      const Row cells(comment, table_.dialect.separator);
      if (cells.size() == columns_.width && cells[0].size() > 1)
        skipped_.push_back({line, std::string(cells[columns_.ends.source]),
                            std::string(cells[columns_.ends.target])});
      if (builder_.arc_count() == 0) context_.remarks.push_back(comment);
    }
    constexpr std::size_t most_gaps = 4;
    if (has_row && rows_.follows_gap() && builder_.arc_count() > 0 &&
        context_.gaps.size() < most_gaps)
      context_.gaps.emplace_back(builder_.arc_count(), place_.position);
    return has_row;
  }

  void add_row() {
    if (columns_.header_row && std::ranges::equal(row_, table_.rows[*columns_.header_row]) &&
        !to_real(row_[1]))
      return;  // Two files were joined.
    if (builder_.arc_count() == 0) context_.first_line = place_.position;
    context_.last_line = place_.position;
    const auto [source, target] = columns_.ends;
    const std::string_view u = row_.name(source, place_), v = row_.name(target, place_);
    if (std::max(source, target) >= row_.size() ||
        ((u.empty() || v.empty()) && (!table_.printed || columns_.header_row))) {
      place_.fail("an edge needs two names, and this row has {}",
                  u.empty() && v.empty() ? "none" : "only " + excerpt(u.empty() ? v : u));
    }
    if (row_.size() != columns_.width && table_.options.columns.empty())
      require_width_is_harmless();
    if (row_[weight_].starts_with('0') && to_real(row_[weight_]) == 0.0)
      place_.note("a row counts as an edge, even if its weight is 0");
    if (row_.has_data()) note_weights(place_);
    has_data_ = has_data_ || row_.has_data();
    for (auto& [column, hashes] : hashes_)
      hashes.push_back(std::hash<std::string_view>()(row_[column]));
    builder_.add_arc(u, v);
    if (builder_.wants_data()) add_data();
  }

  void add_data() {
    const auto& [of, wanted] = place_.source->weight_request.value();
    if (of == Weighted::edges && columns_.is_wider_than_header(row_))
      refuse_weights(place_,
                     "this row has more cells than the header; does a number have a comma?");
    while (keys_.size() < std::max(row_.size(), columns_.width))
      keys_.push_back(columns_.key_of(keys_.size(), wanted));
    for (std::size_t i = 0; i < keys_.size(); ++i) {
      if (!keys_[i].empty()) builder_.add_data(keys_[i], row_[i]);
    }
    add_printed_data(row_.data, builder_);
  }

  // Among blanks, a row of another width may hold a name with a blank. Under no header, short rows
  // that all start differently may be lists of neighbours.
  void require_width_is_harmless() const {
    const std::size_t width = columns_.width;
    if (row_.size() <= 3 && width <= 3 && kind_of(row_[2]) == CellKind::real) return;
    if (table_.dialect.separator != ' ') {
      if (columns_.header_row &&
          row_.size() <= std::max(table_.rows[*columns_.header_row].size() + 1, width))
        return;
      const std::vector<Column>& all = columns_.columns;
      if (row_.size() < width &&
          (all.empty() || !all[0].is_distinct || all.back().kind != all[0].kind))
        return;
    }
    place_.fail("this row has {} cells and most have {}; {}", row_.size(), width,
                row_.size() < width ? "fill in what is missing, such as a weight, or put quotes "
                                      "around the names that contain a separator"
                                    : "put quotes around a name that contains a separator");
  }

  void require_comments_are_no_edges(const Names& names) const {
    if (skipped_.empty()) return;
    const NameIndex index(names);
    for (const auto& [line, u, v] : skipped_) {
      const Place place{place_.source, line};
      if (index.find(u))
        place.fail("this may be a comment or an edge, as {} is a vertex; put that name in quotes",
                   excerpt(u));
      if (index.find(v) || names.size() == 0)
        place.note("this is read as a comment; if {} is a vertex, put it in quotes", excerpt(u));
    }
  }

  // A guess must not decide the verdict. This only ever refuses, so that it cannot favour a yes.
  void doubt_guess(const Listing& listing) {
    for (const Ends rival : columns_.rivals) {
      const std::vector<std::size_t>&tails = hashes_[rival.source], &heads = hashes_[rival.target];
      if (tails.empty() ||
          std::ranges::count(tails, heads[0]) + std::ranges::count(heads, heads[0]) < 3)
        continue;
      if (has_minimum_degree_3(listing.names.size(), listing.arcs)) return;
      NamedBuilder builder(file_);
      for (std::size_t i = 0; i < tails.size(); ++i) builder.add_arc(tails[i], heads[i]);
      const Listing other = builder.finish(Repeats::normal);
      if (has_minimum_degree_3(other.names.size(), other.arcs))
        doubt(file_, "the endpoints of the edges may be in " + columns_.in_words(rival),
              {columns_.suggest(columns_.ends), columns_.suggest(rival)});
    }
  }

  Rows& rows_;
  const Row& row_;
  const Place& place_;
  Place file_;
  const Table& table_;
  EdgeColumns columns_;
  std::size_t weight_ = columns_.header != nullptr
                            ? ~std::size_t{0}
                            : std::max(columns_.ends.source, columns_.ends.target) + 1;
  std::map<std::size_t, std::vector<std::size_t>> hashes_;  // Of the cells of the rivals' columns.
  std::vector<std::string> keys_;  // Of the columns, if weights are requested.
  std::vector<SkippedComment> skipped_;
  bool has_data_ = false;
  EdgeContext context_;
  NamedBuilder builder_{place_};
};

}  // namespace

void offer_edges(const Table& table, Readings& readings) {
  const auto read = [&table](Rows& rows, const GraphSink& take) {
    take(EdgeReader(rows, table).read());
  };
  readings.push_back({"edgelist", "an edge list", read, true});
}

}  // namespace halin::detail
