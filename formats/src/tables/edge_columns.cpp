// Every column is an end, a counter or an attribute. An attribute is named so by a header, is a
// number, or has values that are no vertices. If another pair of columns would explain the table as
// well as the first two, both are in doubt.
#include "tables/edge_columns.hpp"

#include <algorithm>
#include <map>

namespace halin::detail {
namespace {

constexpr std::size_t most_columns_weighed = 12;

class EdgeColumns {
 public:
  EdgeColumns(const Table& table, std::optional<std::size_t> header)
      : table_(table),
        header_(header ? &table.rows[*header] : nullptr),
        usual_{.leading_rows = header ? *header + 1 : table.titles,
               .has_header = header.has_value()},
        body_(table.rows_from(usual_.leading_rows)) {
    std::map<std::size_t, std::size_t> rows_of_width;
    for (const Row& row : body_) {
      if (++rows_of_width[row.size()] > rows_of_width[usual_.width]) usual_.width = row.size();
    }
    if (header_ == nullptr) take_header_from_comment();
    const std::size_t weighed = usual_.width > 2 ? std::min(usual_.width, most_columns_weighed) : 0;
    for (std::size_t i = 0; i < weighed; ++i) columns_.emplace_back(body_, i);
  }

  std::vector<EdgeLayout> layouts() {
    const std::string& given = table_.options.columns;
    const std::optional<Ends> named =
        header_ != nullptr ? ends_named_by(*header_, given) : std::nullopt;
    if (const std::optional<Ends> ends = ends_at(given)) {
      const std::size_t indent = std::min({table_.dialect.indent, ends->source, ends->target});
      add({ends->source - indent, ends->target - indent});
    } else if (named) {
      add_named(*named);
    } else if (columns_.empty()) {
      weigh_pair(add({}));
    } else {
      add_unnamed();
    }
    return std::move(layouts_);
  }

 private:
  // "# source target", as numpy and SNAP write it; or "#,source,target".
  void take_header_from_comment() {
    if (table_.comments.empty() || table_.titles > 0) return;
    const std::string_view comment = table_.comments.back();
    for (const std::string_view line : {trim(comment.substr(1)), comment}) {
      commented_.assign(line, table_.dialect.separator);
      if (commented_.size() != usual_.width || !ends_named_by(commented_)) continue;
      header_ = &commented_;
      return;
    }
  }

  std::string_view word(std::size_t column) const {
    return header_ == nullptr || column < shift_ ? "" : (*header_)[column - shift_];
  }

  EdgeLayout& add(Ends ends) {
    EdgeLayout& layout = layouts_.emplace_back(usual_);
    layout.ends = ends;
    if (header_ == nullptr) layout.weight = std::max(ends.source, ends.target) + 1;
    for (std::size_t i = 0; i < usual_.width; ++i) {
      if (is_among(lower_case(word(i)), "weight value freq count")) layout.weight = i;
    }
    const std::size_t first = table_.dialect.indent + 1;
    const bool is_known = header_ != nullptr && ends_named_by(*header_);
    if (usual_.width > 2 || usual_.leading_rows > std::size_t{is_known}) {
      layout.column_words =
          word(ends.source).empty() || word(ends.target).empty() || !is_header_aligned()
              ? fmt::format("columns {} and {}", ends.source + first, ends.target + first)
              : fmt::format("columns {} and {}", excerpt(word(ends.source)),
                            excerpt(word(ends.target)));
    }
    return layout;
  }

  bool is_header_aligned() const { return header_->size() + shift_ >= usual_.width; }

  void doubt(EdgeLayout& layout, Fit fit, std::string why) const {
    layout.evidence.lower(fit, body_[0].position, std::move(why));
  }

  void add_both_in_doubt(Ends first, Ends second) {
    for (const Ends ends : {first, second})
      doubt(add(ends), Fit::doubtful, "the first column may be an end, or may number the edges");
  }

  bool has_loop(Ends ends) const {
    return std::ranges::any_of(
        body_, [ends](const Row& row) { return row[ends.source] == row[ends.target]; });
  }

  bool are_alike(Ends ends) const {
    return std::max(ends.source, ends.target) < columns_.size() &&
           columns_[ends.source].kind == columns_[ends.target].kind;
  }

  // A header that is one short has nothing above an index, or above a last column of weights.
  bool may_have_index(Ends shifted) const {
    return header_ != nullptr && header_->size() + 1 == usual_.width && !columns_.empty() &&
           columns_[0].is_distinct && are_alike(shifted) && !has_loop(shifted);
  }

  void add_named(Ends ends) {
    const Ends shifted{ends.source + 1, ends.target + 1};
    if (!may_have_index(shifted)) return weigh_weights(add(ends));
    if (!columns_[0].counts && columns_[0].kind == columns_[shifted.source].kind) {
      return columns_[0].is_numeric() ? add_both_in_doubt(ends, shifted) : void(add(ends));
    }
    shift_ = 1;
    weigh_weights(add(shifted));
  }

  bool is_all(std::size_t column, const auto& test) const {
    return columns_[column].is_full && std::ranges::all_of(columns_[column].values, test);
  }

  // In "id,parent,weight" the first column is an end after all.
  bool is_no_end(std::size_t column) const {
    if (header_ == nullptr) return false;
    return word(column).empty() || names_an_attribute(word(column)) ||
           (names_a_counter(word(column)) && columns_[column].is_distinct &&
            !names_an_attribute(word(column + 2)));
  }

  void add_unnamed() {
    if (is_all(1, is_dash)) return weigh_rest(add({0, 2}), 3);
    if (is_all(0, [](std::string_view cell) { return cell == "e"; }))
      return weigh_rest(add({1, 2}), 3);  // DIMACS, cut short.
    if (header_ != nullptr && may_have_index({1, 2}) && are_twins(word(0), word(1))) {
      if (columns_[0].counts || !are_alike({})) shift_ = 1;
      if (shift_ == 0) return add_both_in_doubt({}, {1, 2});
    }

    std::size_t first = 0;
    while (first + 2 < columns_.size() && is_no_end(first)) ++first;
    const Ends ends{first, first + 1}, next{first + 1, first + 2};
    const bool may_count = body_.size() > 1 && columns_[first].counts && are_alike(next) &&
                           !has_loop(next) && !names_an_attribute(word(next.target));
    if (may_count && (are_twins(word(next.source), word(next.target)) ||
                      (columns_[next.source].has_names() &&
                       columns_[next.source].shares_a_value(columns_[next.target])))) {
      return weigh_rest(add(next), next.target + 1);
    }
    add_with_rivals(ends);
    if (may_count && columns_[next.source].kind == CellKind::integer && first == 0)
      add(next).needs_counter = true;
  }

  // Whether two of three columns make better ends than the first two do, or as good.
  Fit fit_beside(Ends usual, Ends rival, std::size_t left_out) const {
    const Column &a = columns_[rival.source], &b = columns_[rival.target],
                 &out = columns_[left_out];
    const Column &source = columns_[usual.source], &target = columns_[usual.target];
    if (!are_alike(rival) || !b.is_full || has_loop(rival) ||
        names_an_attribute(word(rival.target)))
      return Fit::plain;
    if (are_alike(usual) && source.is_numeric()) return Fit::plain;  // They are weighted edges.
    const bool is_relation = left_out == usual.target && out.kind == CellKind::text &&
                             out.values.size() == 1 && body_.size() > 1;
    if (is_relation && (b.values.size() > 1 || a.shares_a_value(b))) return Fit::implausible;
    if (a.shares_a_value(b))
      return a.has_names() && !source.shares_a_value(target) ? Fit::implausible : Fit::doubtful;
    if (source.shares_a_value(target) || !a.has_names()) return Fit::plain;
    const bool is_label = left_out == usual.source && out.is_distinct && b.values.size() > 1;
    return !are_alike(usual) || is_label || out.values.size() < b.values.size() ? Fit::doubtful
                                                                                : Fit::plain;
  }

  void add_with_rivals(Ends ends) {
    const std::size_t third = ends.target + 1;
    weigh_rest(add(ends), third);
    if (third >= columns_.size()) return;
    for (const auto& [rival, left_out] :
         {std::pair(Ends{ends.source, third}, ends.target), {{ends.target, third}, ends.source}}) {
      const Fit fit = fit_beside(ends, rival, left_out);
      if (fit == Fit::plain) continue;
      const std::string why =
          fmt::format("any of the first {} columns may hold the ends of the edges", third + 1);
      doubt(layouts_[0], fit, why);
      EdgeLayout& layout = add(rival);
      doubt(layout, Fit::doubtful, why);
      weigh_rest(layout, third + 1);
      if (columns_[left_out].has_names() && is_among_ends(left_out, rival))
        doubt(layout, Fit::implausible, why);
    }
  }

  bool is_among_ends(std::size_t column, Ends ends) const {
    return columns_[column].shares_a_value(columns_[ends.source]) ||
           columns_[column].shares_a_value(columns_[ends.target]);
  }

  void weigh_pair(EdgeLayout& layout) const {
    if (body_.empty()) return;
    const std::size_t source = layout.ends.source, target = layout.ends.target;
    const auto is_entry = [=](const Row& row) {
      return kind_of(row[source]) == CellKind::tuple && to_real(row[target]);
    };
    if (std::ranges::all_of(body_, is_entry))
      doubt(layout, Fit::implausible,
            "the rows are pairs with values, as scipy prints a matrix; save it with mmwrite");
    if (names_an_attribute(word(target)) && is_header_aligned()) {
      doubt(layout, Fit::doubtful,
            fmt::format("by its header, the column {} holds no vertices", excerpt(word(target))));
    }
  }

  // The columns from `first` on must be attributes.
  void weigh_rest(EdgeLayout& layout, std::size_t first) const {
    weigh_pair(layout);
    weigh_shape(layout);
    weigh_weights(layout);
    const Column& source = columns_[layout.ends.source];
    for (std::size_t i = first; i < columns_.size(); ++i) {
      const Column& column = columns_[i];
      if (names_an_attribute(word(i))) continue;
      if (column.has_names() && (is_among_ends(i, layout.ends) || is_all(i, is_dash))) {
        doubt(layout, Fit::implausible,
              fmt::format("column {} names vertices too, so a row is not just an edge", i + 1));
      } else if (column.kind == CellKind::text && source.has_names() && header_ == nullptr &&
                 table_.dialect.separator == ' ' && !table_.has_brackets) {
        doubt(layout, Fit::doubtful,
              "the rows have more than two words; a name with a blank goes in quotes");
      } else if (!column.is_full && source.is_distinct && column.kind == source.kind) {
        doubt(layout, Fit::doubtful, "the rows differ in length, and no two start alike");
      }
    }
  }

  // A matrix that is not square, or a list of edges that lies on its side.
  void weigh_shape(EdgeLayout& layout) const {
    const auto has_marks = [](const Column& column) {
      return std::ranges::all_of(
          column.values, [](std::string_view cell) { return mark_value(cell) || cell == "-1"; });
    };
    const std::span<const Column> after = std::span(columns_).subspan(layout.ends.target);
    const bool is_block = std::ranges::all_of(after, has_marks) &&
                          (after.size() > 2 || (has_marks(columns_[layout.ends.source]) &&
                                                after[0].values.size() <= 2));
    const auto heads_a_column = [this](const Row& row) {
      return !to_real(row[0]) && std::ranges::count(*header_, row[0]) > 0;
    };
    const bool is_labelled =
        header_ != nullptr && 2 * std::ranges::count_if(body_, heads_a_column) > std::ssize(body_);
    if (body_.size() > 2 && (is_block || is_labelled)) {
      doubt(layout, Fit::implausible,
            "this is a matrix, but not a square one with a row and a column for each vertex");
    }
    const bool is_wide = usual_.width > body_.size() && usual_.width > (body_.size() > 2 ? 4 : 3);
    const bool is_flat_list = body_.size() == 1 && table_.has_brackets && are_alike({1, 2});
    if (table_.has_all_rows && header_ == nullptr && (is_wide || is_flat_list)) {
      doubt(layout, Fit::implausible, "there are more columns than rows; put each edge on a line");
    }
  }

  // R's melt and pandas' stack list every entry of a matrix, zeros and all.
  void weigh_weights(EdgeLayout& layout) const {
    const std::size_t source = layout.ends.source, target = layout.ends.target;
    const std::size_t weight = layout.weight.value_or(std::max(source, target) + 1);
    const auto is_empty_diagonal = [=](const Row& row) {
      return row[source] == row[target] && to_real(row[weight]) == 0.0;
    };
    if (std::ranges::count_if(body_, is_empty_diagonal) > 1) {
      doubt(layout, Fit::implausible,
            "these are the entries of a matrix, with its zeros; leave those rows out");
    }
  }

  const Table& table_;
  const Row* header_;
  Row commented_;
  std::size_t shift_ = 0;  // The columns that stand left of the header's first.
  EdgeLayout usual_;
  std::span<const Row> body_;
  std::vector<Column> columns_;  // None if there are only two.
  std::vector<EdgeLayout> layouts_;
};

}  // namespace

std::vector<EdgeLayout> edge_layouts(const Table& table, std::optional<std::size_t> header) {
  return EdgeColumns(table, header).layouts();
}

}  // namespace halin::detail
