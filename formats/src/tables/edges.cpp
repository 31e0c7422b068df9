// The reading with an edge to a row.
#include <algorithm>

#include <fmt/ranges.h>

#include "tables/edge_columns.hpp"
#include "tables/edge_evidence.hpp"

namespace halin::detail {
namespace {

// How much the user has said.
struct Orders {
  char separator;
  bool has_columns;   // Then the other columns may hold anything.
  bool knows_header;  // Whether there is one.
};

class EdgeReader {
 public:
  EdgeReader(Rows& rows, EdgeLayout layout, Orders orders)
      : rows_(rows),
        row_(rows.row),
        place_(rows.place()),
        layout_(std::move(layout)),
        orders_(orders) {}

  Found read() {
    for (std::size_t i = 1; i <= layout_.leading_rows && next_row(); ++i)
      pass_over(layout_.has_header && i == layout_.leading_rows);
    const bool is_plain = layout_.ends == Ends{} && layout_.width == 2;
    while (next_row()) {
      add_row();
      if (is_plain) rows_.add_pairs_of_numbers(builder_);
    }
    Found found{builder_.finish(Repeats::noted), layout_.evidence};
    if (!layout_.column_words.empty())
      found.listing.read_as = "an edge list: " + layout_.column_words;
    weigh(found.listing, found.evidence);
    return found;
  }

 private:
  // A comment that has the shape of an edge.
  struct Skipped {
    std::size_t line;
    std::string u, v;
  };

  bool next_row() {
    const bool has_row = rows_.next();
    for (const auto& [line, comment] : rows_.comments) {
      const Row cells(comment, orders_.separator);
      if (cells.size() == layout_.width && cells[0].size() > 1) {
        skipped_.push_back({line, std::string(cells[layout_.ends.source]),
                            std::string(cells[layout_.ends.target])});
      }
      if (builder_.arc_count() == 0) context_.remarks.push_back(comment);
    }
    constexpr std::size_t most_gaps = 4;
    if (has_row && rows_.follows_gap() && builder_.arc_count() > 0 &&
        context_.gaps.size() < most_gaps) {
      context_.gaps.emplace_back(builder_.arc_count(), place_.position);
    }
    return has_row;
  }

  void pass_over(bool is_header) {
    context_.remarks.push_back(fmt::format("{}", fmt::join(row_, " ")));
    if (is_header) {
      header_ = row_.copy();
    } else if (row_.size() == 1 || row_.size() == layout_.width || to_integer(row_[0])) {
      context_.titles.push_back(row_.copy());
    }
  }

  void add_row() {
    if (layout_.has_header && std::ranges::equal(row_, header_) && !to_real(row_[1]))
      return;  // Two files were joined.
    if (builder_.arc_count() == 0) context_.first_line = place_.position;
    const std::string_view u = row_.name(layout_.ends.source, place_),
                           v = row_.name(layout_.ends.target, place_);
    if (std::max(layout_.ends.source, layout_.ends.target) >= row_.size() ||
        (orders_.separator != 0 && (u.empty() || v.empty()))) {
      place_.fail("an edge needs two names, and this row has {}",
                  u.empty() && v.empty() ? "none" : "only " + excerpt(u.empty() ? v : u));
    }
    if (row_.size() != layout_.width && !orders_.has_columns) require_width_is_harmless();
    if (layout_.needs_counter) require_next_number();
    if (row_.size() > 2) note_attributes();
    if (row_.has_data()) note_weights(place_);
    builder_.add_arc(u, v);
  }

  // Among blanks, a row of another width may hold a name with a blank.
  void require_width_is_harmless() const {
    const bool is_weight =
        row_.size() <= 3 && layout_.width <= 3 && kind_of(row_[2]) == CellKind::real;
    const bool has_separators = orders_.separator != ' ' && orders_.separator != 0;
    if (is_weight ||
        (has_separators &&
         (layout_.has_header ? row_.size() <= std::max(header_.size() + 1, layout_.width)
                             : row_.size() < layout_.width)))
      return;
    place_.fail(
        "this row has {} cells and most have {}; a name with a separator in it goes in quotes",
        row_.size(), layout_.width);
  }

  void require_next_number() {
    const std::optional<std::uint64_t> number = counter_value(row_[0]);
    if (builder_.arc_count() == 0) first_number_ = number.value_or(0);
    if (number != first_number_ + builder_.arc_count())
      place_.fail("the first column stops counting the rows");
  }

  void note_attributes() {
    context_.has_attributes = true;
    const std::string_view weight = layout_.weight ? row_[*layout_.weight] : "";
    if (weight.starts_with('0') && to_real(weight) == 0.0)
      place_.note("a row counts as an edge, even if its weight is 0");
  }

  void weigh(const Listing& listing, Evidence& evidence) const {
    const Place file{place_.source};
    if (listing.arcs.empty())
      layout_.has_header ? file.note("there is a header and no row, so the graph is empty")
                         : file.note("there is no edge, so the graph is empty");
    require_comments_are_no_edges(listing.names);
    if (layout_.needs_counter && !layout_.has_header &&
        graph_of(listing).second.size() <= listing.names.size()) {
      evidence.lower(Fit::doubtful, context_.first_line,
                     "these columns may be a vertex and a weight");
    }
    if (!orders_.knows_header && !layout_.has_header) {
      weigh_first_edge(listing, context_, file, evidence);
      if (orders_.separator == ',') note_header_of_pandas(listing);
    }
    if (!orders_.has_columns) weigh_all_edges(listing, context_, evidence);
  }

  // Its 0,1 above vertices from 1 is also a plain edge list.
  void note_header_of_pandas(const Listing& listing) const {
    if (listing.arcs.size() < 2) return;
    const auto [u, v] = listing.arcs[0];
    const auto meets_it = [first = u](Edge arc) { return arc.u == first || arc.v == first; };
    if (listing.names[u] == "0" && listing.names[v] == "1" &&
        std::ranges::count_if(listing.arcs, meets_it) == 1)
      Place{place_.source, context_.first_line}.note_with(
          {Suggestion::Action::read_as, "table", "", "the header of pandas"},
          "this is read as an edge");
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

  Rows& rows_;
  const Row& row_;
  const Place& place_;
  EdgeLayout layout_;
  Orders orders_;
  Row header_;
  std::uint64_t first_number_ = 0;
  std::vector<Skipped> skipped_;
  EdgeContext context_;
  NamedBuilder builder_{place_};
};

Reading edge_reading(const Table& table, EdgeLayout layout, bool is_header_sure) {
  const std::string_view named = table.named_format();
  const Orders orders{table.has_brackets ? '\0' : table.dialect.separator,
                      !table.options.columns.empty(),
                      table.has_brackets || is_among(named, "edgelist tsv table")};
  if (orders.has_columns && is_header_sure) layout.evidence = {};
  Reading reading{
      "edgelist",
      layout.has_header && !is_header_sure ? "an edge list under a header" : "an edge list",
      [layout, orders](Rows& rows, const Take& take) {
        take(EdgeReader(rows, layout, orders).read());
      }};
  reading.is_in_doubt = layout.evidence.fit < Fit::plain;
  reading.is_likely =
      layout.evidence.fit > Fit::implausible && is_header_sure && !layout.needs_counter;
  reading.from = layout.has_header ? (is_header_sure ? "" : "table")
                                   : (layout.leading_rows == 0 ? "edgelist" : "");
  if (layout.ends != Ends{} || reading.from.empty()) {
    const std::size_t first = table.dialect.indent + 1;
    reading.columns = fmt::format("{},{}", layout.ends.source + first, layout.ends.target + first);
    if (reading.from == "edgelist" && !orders.has_columns) reading.from = "";
  }
  return reading;
}

// The user has said that every row is an edge.
EdgeLayout layout_without_header(const Table& table) {
  EdgeLayout layout{.width = table.rows.empty() ? 2 : table.rows[0].size()};
  layout.ends = ends_at(table.options.columns, table.dialect.indent).value_or(Ends{});
  if (layout.width > 2)
    layout.column_words =
        fmt::format("columns {} and {}", layout.ends.source + 1, layout.ends.target + 1);
  return layout;
}

}  // namespace

void offer_edges(const Table& table, Readings& readings) {
  const std::string& columns = table.options.columns;
  const bool has_words = !columns.empty() && !ends_at(columns);
  if (is_among(table.named_format(), "edgelist tsv pairs") && !has_words) {
    return readings.push_back(edge_reading(table, layout_without_header(table), true));
  }
  const std::optional<std::size_t> header = find_header(table);
  if (has_words && !header)
    throw ReadError(
        fmt::format("{}: no header has the columns {}", table.options.name, excerpt(columns)));
  for (const EdgeLayout& layout : edge_layouts(table, header))
    readings.push_back(edge_reading(table, layout, true));
  if (header || table.has_brackets || table.titles + 1 >= table.rows.size()) return;

  // A first row whose cells never come again may be a header in words that halin does not know.
  const Row& first = table.rows[table.titles];
  const std::string_view telling = first[to_real(first[0]) ? 1 : 0];
  const auto has_it = [telling](const Row& row) { return std::ranges::count(row, telling) > 0; };
  if (std::ranges::any_of(table.rows_from(table.titles + 1), has_it)) return;
  EdgeLayout layout = edge_layouts(table, table.titles)[0];
  layout.evidence.lower(Fit::doubtful, first.position, "this may be an edge or a header");
  readings.push_back(edge_reading(table, layout, false));
}

}  // namespace halin::detail
