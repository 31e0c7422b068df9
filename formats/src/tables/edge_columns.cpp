// Every column is an end, a counter or an attribute. The header and the signs between names rule
// some out. The first two of the rest are the ends, unless another pair explains the table as well:
// then both are in doubt.
#include "tables/edge_columns.hpp"

#include "tables/grid.hpp"

namespace halin::detail {
namespace {

class EdgeColumns {
 public:
  EdgeColumns(const Table& table, std::optional<std::size_t> header)
      : grid_(table, header), columns_(grid_.columns), has_header_row_(header.has_value()) {}

  std::vector<EdgeLayout> layouts() {
    const std::string& given = grid_.table.options.columns;
    const bool is_index_sure = align_header();
    if (const std::optional<Ends> ends = ends_at(given, grid_.table.dialect.indent)) {
      add_as_told(*ends);
    } else if (const std::optional<Ends> named =
                   grid_.header != nullptr ? ends_named_by(*grid_.header, given) : std::nullopt) {
      add({named->source + grid_.shift, named->target + grid_.shift});
      if (!is_index_sure) add_rival({named->source + 1, named->target + 1}, Fit::doubtful);
    } else {
      add_unnamed();
      if (!is_index_sure && grid_.could_be_ends({1, 2}) && are_twins(grid_.word(0), grid_.word(1)))
        add_rival({1, 2}, Fit::doubtful);
    }
    return std::move(layouts_);
  }

 private:
  // A header that is one short has nothing above an index, or above a last column of weights; or it
  // is a title. Returns whether it is clear which.
  bool align_header() {
    if (columns_.empty() || grid_.header == nullptr || grid_.header->size() + 1 != grid_.width)
      return true;
    const Column& first = columns_[0];
    const std::optional<Ends> named = ends_named_by(
        *grid_.header, ends_at(grid_.table.options.columns) ? "" : grid_.table.options.columns);
    if (!first.is_distinct ||
        (named && !grid_.could_be_ends({named->source + 1, named->target + 1})))
      return true;
    const bool has_words_of_columns =
        named || grid_.width > 3 || are_twins(grid_.word(0), grid_.word(1));
    if (first.counts ? has_words_of_columns
                     : first.kind == CellKind::integer && !grid_.are_alike({}))
      grid_.shift = 1;
    return grid_.shift == 1 || first.counts || !first.is_numeric();
  }

  EdgeLayout& add_as_told(Ends ends) {
    EdgeLayout& layout = layouts_.emplace_back(EdgeLayout{.leading_rows = grid_.leading_rows,
                                                          .has_header = has_header_row_,
                                                          .ends = ends,
                                                          .width = grid_.width});
    if (grid_.header == nullptr) layout.weight = std::max(ends.source, ends.target) + 1;
    for (std::size_t i = 0; i < grid_.width; ++i) {
      if (is_among(lower_case(grid_.word(i)), "weight w value freq count")) layout.weight = i;
    }
    const bool is_known = grid_.header != nullptr && ends_named_by(*grid_.header);
    if (grid_.width > 2 || grid_.leading_rows > std::size_t{is_known})
      layout.column_words = words_for(ends);
    return layout;
  }

  EdgeLayout& add(Ends ends) {
    EdgeLayout& layout = add_as_told(ends);
    layout.evidence = grid_.weigh(ends, layout.weight);
    return layout;
  }

  std::string words_for(Ends ends) const {
    const std::string_view source = grid_.word(ends.source), target = grid_.word(ends.target);
    if (!source.empty() && !target.empty() && grid_.is_header_aligned())
      return fmt::format("columns {} and {}", excerpt(source), excerpt(target));
    const std::size_t first = grid_.table.dialect.indent + 1;
    return fmt::format("columns {} and {}", ends.source + first, ends.target + first);
  }

  // `fit` is what is left for the first choice.
  void add_rival(Ends ends, Fit fit) {
    const std::string why = fmt::format("the ends of the edges may be in {}", words_for(ends));
    layouts_[0].evidence.lower(fit, grid_.body[0].position, why);
    add(ends).evidence.lower(Fit::doubtful, grid_.body[0].position, why);
  }

  // Those that may be ends. In "id,parent,weight" the first is one after all.
  std::vector<std::size_t> open_columns() const {
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      const bool is_index =
          i < grid_.shift || (i == 0 && grid_.header != nullptr && grid_.word(0).empty());
      const bool is_mark =
          columns_[i].is_all(is_dash) ||
          (i == 0 && columns_[0].is_all([](std::string_view cell) { return cell == "e"; }));
      if (!is_index && !is_mark && !names_an_attribute(grid_.word(i))) open.push_back(i);
    }
    while (open.size() > 2 && grid_.header != nullptr && names_a_counter(grid_.word(open[0])) &&
           columns_[open[0]].is_distinct)
      open.erase(open.begin());
    return open;
  }

  void add_unnamed() {
    for (std::size_t i = 1; i + 1 < columns_.size(); ++i) {
      if (columns_[i].is_all(is_dash)) return void(add({i - 1, i + 1}));
    }
    std::vector<std::size_t> open = open_columns();
    if (open.size() < 2)
      return void(
          add(grid_.shift + 2 <= grid_.width ? Ends{grid_.shift, grid_.shift + 1} : Ends{}));
    const bool may_count = open.size() > 2 && grid_.body.size() > 1 && columns_[open[0]].counts;
    if (const Ends next{open[1], open.size() > 2 ? open[2] : 0};
        may_count && grid_.could_be_ends(next)) {
      const bool are_names = columns_[next.source].has_names() && grid_.share_a_name(next);
      if (are_names || has_twins(next)) open.erase(open.begin());
    }
    const Ends usual{open[0], open[1]};
    add(usual);
    for (std::size_t i = 0; i < open.size(); ++i) {
      for (std::size_t j = std::max<std::size_t>(i + 1, 2); j < open.size(); ++j) {
        const Ends rival{open[i], open[j]};
        if (!grid_.could_be_ends(rival)) continue;
        if (const Fit fit = fit_beside(usual, rival); fit < Fit::plain) {
          add_rival(rival, fit);
        } else if (columns_[0].counts && usual.source == 0 && i > 0 &&
                   columns_[rival.source].kind == CellKind::integer) {
          add(rival).needs_counter =
              true;  // Only the whole table shows if these have more edges than vertices.
        }
      }
    }
    const bool is_contested = (layouts_.size() > 2 && grid_.has_loop(usual)) ||
                              std::ranges::any_of(std::span(layouts_).subspan(1),
                                                  std::not_fn(&EdgeLayout::needs_counter));
    for (EdgeLayout& layout : layouts_) {
      if (is_contested)
        layout.evidence.lower(Fit::doubtful, grid_.body[0].position,
                              "several pairs of columns may hold the ends of the edges");
    }
  }

  bool has_twins(Ends ends) const {
    return are_twins(grid_.word(ends.source), grid_.word(ends.target));
  }

  // What a pair of columns leaves of the case for the usual one.
  Fit fit_beside(Ends usual, Ends rival) const {
    const Column &source = columns_[usual.source], &target = columns_[usual.target];
    const Column &a = columns_[rival.source], &b = columns_[rival.target];
    const bool is_apart = rival.source > usual.target, shares = grid_.share_a_name(rival);
    if (target.is_one_word() && rival.source == usual.source && (shares || b.values.size() > 1))
      return Fit::implausible;
    if (shares && a.has_names() && !is_apart && !grid_.share_a_name(usual)) return Fit::implausible;
    if (!grid_.are_alike(usual) || source.kind == CellKind::date ||
        (has_twins(rival) && !has_twins(usual)))
      return Fit::doubtful;

    // Numbers after two ends are weights, and names after them may label the same vertices.
    if (!a.has_names())
      return source.kind == CellKind::real && a.kind == CellKind::integer && is_apart
                 ? Fit::doubtful
                 : Fit::plain;
    const bool are_labels = is_apart && a.values.size() == source.values.size() &&
                            b.values.size() == target.values.size();
    if (shares)
      return are_labels || (is_apart && source.has_names() && grid_.share_a_name(usual))
                 ? Fit::plain
                 : Fit::doubtful;
    if (is_apart || grid_.share_a_name(usual)) return Fit::plain;

    // Either pair gives a bipartite graph.
    const Column& left_out = rival.source == usual.source ? target : source;
    const bool labels_the_rows = &left_out == &source && source.is_distinct && b.values.size() > 1;
    return labels_the_rows || left_out.values.size() < b.values.size() ? Fit::doubtful : Fit::plain;
  }

  Grid grid_;
  const std::vector<Column>& columns_;
  bool has_header_row_;
  std::vector<EdgeLayout> layouts_;
};

}  // namespace

std::vector<EdgeLayout> edge_layouts(const Table& table, std::optional<std::size_t> header) {
  return EdgeColumns(table, header).layouts();
}

}  // namespace halin::detail
