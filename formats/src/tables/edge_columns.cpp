// The ends are the columns that the user or the header names. Otherwise they are a plausible pair:
// one that shares values and gives no loop, and of which neither column only counts the rows.
#include "tables/edge_columns.hpp"

#include <map>
#include <set>

namespace halin::detail {

EdgeColumns::EdgeColumns(const Table& whole, const Place& file) : table(whole) {
  const std::string& given = table.options.columns;
  const std::optional<Ends> told = ends_at(given, table.dialect.indent);
  const bool has_words = !given.empty() && !told;
  // These formats say that every row is an edge.
  const bool is_bare = is_among(table.options.format, "edgelist tsv pairs") && !has_words &&
                       !(table.printed && table.above_rule);
  if (!is_bare) header_row = find_header(table);
  if (header_row) header = &table.rows[*header_row];
  if (has_words && (header == nullptr || !ends_named_by(*header, given)))
    file.fail("no header has the columns {}", excerpt(given));
  leading_rows = header_row ? *header_row + 1 : is_bare ? 0 : table.titles;
  body = table.rows_from(leading_rows);
  std::map<std::size_t, std::size_t> rows_of_width;
  for (const Row& row : body) {
    if (++rows_of_width[row.size()] > rows_of_width[width]) width = row.size();
  }
  ends = told.value_or(Ends{});
  if (is_bare || told) return;

  for (std::size_t i = 0; width > 2 && i < std::min(width, most_columns); ++i)
    columns.emplace_back(body, i);
  if (header == nullptr) take_header_from_comment();
  const Place place{file.source, body.empty() ? 0 : body[0].position};
  const bool is_wide = width >= body.size() && width > (body.size() > 2 ? 4 : 3) &&
                       (body.size() < 3 || are_alike({0, columns.size() - 1}));
  const bool is_flat_list = body.size() == 1 && table.printed && to_integer(body[0][2]);
  if (table.has_all_rows && header == nullptr && (is_wide || is_flat_list))
    doubt(place, "there are more columns than rows; put each edge on a line");
  if (const auto named =
          header != nullptr && align_header() ? ends_named_by(*header, given) : std::nullopt) {
    ends = {named->source + shift_, named->target + shift_};
  } else if (!columns.empty()) {
    choose_ends(place);
  }
  if (given.empty() && !body.empty()) doubt_other_shapes(*this, place);
}

// "# source target", as numpy and SNAP write it; or "#,source,target".
void EdgeColumns::take_header_from_comment() {
  if (table.comments.empty() || table.titles > 0) return;
  const std::string_view comment = table.comments.back();
  for (const std::string_view line : {trim(comment.substr(1)), comment}) {
    commented_.assign(line, table.dialect.separator);
    if (commented_.size() != width || !ends_named_by(commented_)) continue;
    header = &commented_;
    return;
  }
}

// A header that is one short has nothing above an index, or above a last column of weights; or it
// is a title. If it is not clear which, its words are not used.
bool EdgeColumns::align_header() {
  if (columns.empty() || header->size() + 1 != width || !columns[0].is_distinct ||
      !counter_value(body[0][0]))
    return true;
  std::optional<Ends> named = ends_named_by(*header, table.options.columns);
  if (!named) named = ends_implied_by(*header);
  if (named && !may_be_ends({named->source + 1, named->target + 1})) return true;
  const bool has_words_of_columns = named || width > 3 || are_twins(word(0), word(1));
  const bool is_index =
      columns[0].counts && counter_value(body[0][0]) <= 1U ? has_words_of_columns : !are_alike({});
  if (is_index) shift_ = 1;
  if (!is_index && table.options.columns.empty()) header = nullptr;
  return header != nullptr;
}

// Those that are no index, marker or attribute. In "id,parent,weight" the first is an end.
std::vector<std::size_t> EdgeColumns::open_columns() const {
  std::vector<std::size_t> open;
  for (std::size_t i = shift_; i < columns.size(); ++i) {
    const Column& column = columns[i];
    const bool is_index =
        i == 0 && ((header != nullptr && word(0).empty()) ||
                   (column.counts && columns[1].has_names() && shared_values({1, 2}) > 0));
    // The centre of a star is one word too, but its leaves are distinct.
    const bool is_marker =
        i < 2 && column.values.size() == 1 &&
        ((i == 0 && column.values[0] == "e") ||
         (column.is_one_word() && !columns[1 - i].is_distinct && shared_values({1 - i, 2}) > 0));
    if (!column.values.empty() && !is_index && !is_marker && !names_an_attribute(word(i)))
      open.push_back(i);
  }
  while (open.size() > 2 && header != nullptr && names_a_counter(word(open[0])) &&
         columns[open[0]].is_distinct)
    open.erase(open.begin());
  return open;
}

// Whether a pair explains the table as well as the usual one does, or better.
bool EdgeColumns::has_claim(Ends pair, Ends usual) const {
  const bool may_be_index = header_row && columns[0].counts && pair.source > 0;
  if (has_counter(pair) && !may_be_index) return false;
  if (have_twin_names(pair) && !have_twin_names(usual)) return true;
  const bool is_simple = repeats(pair) <= repeats(usual);
  if (is_plausible(usual) && !is_odd(usual))
    return is_simple && is_dense(pair) && columns[usual.source].is_distinct;
  if (shared_values(pair) > 0) return is_simple || overlaps(pair);
  return is_simple && (is_odd(usual) || repeats(pair) < repeats(usual));
}

// Whether the one pair that has a claim can be taken unasked. A weight may share a few values with
// the ends by chance, and a tree is often listed by its children in order.
bool EdgeColumns::is_clear(Ends pair, Ends usual) const {
  if (repeats(pair) > repeats(usual) || (!header_row && !(columns[0].counts && has_loop(usual))))
    return false;
  if (is_plausible(usual)) return has_counter(usual) && is_dense(pair);
  if (shared_values(pair) == 0) return is_odd(usual) && have_twin_names(pair);
  return overlaps(pair) || is_odd(usual) || repeats(pair) < repeats(usual);
}

void EdgeColumns::choose_ends(const Place& place) {
  for (std::size_t i = 1; i + 1 < columns.size(); ++i) {
    ends = {i - 1, i + 1};
    if (std::ranges::all_of(body, [i](const Row& row) { return is_dash(row[i]); })) return;
  }
  const std::vector<std::size_t> open = open_columns();
  const Ends usual = ends = open.size() < 2 ? Ends{shift_, shift_ + 1} : Ends{open[0], open[1]};
  std::vector<Ends> claims;
  for (std::size_t j = 1; j < open.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const Ends pair{open[i], open[j]};
      if (may_be_ends(pair)) rivals.push_back(pair);
      if (may_be_ends(pair) && pair != usual && has_claim(pair, usual)) claims.push_back(pair);
    }
  }
  prefer(claims, [this](Ends pair) { return have_twin_names(pair); });
  prefer(claims, [this](Ends pair) { return shared_values(pair) > 0; });
  prefer(claims, [&](Ends pair) { return repeats(pair) <= repeats(usual); });

  std::optional<Ends> implied = header != nullptr ? ends_implied_by(*header) : std::nullopt;
  if (implied) implied = Ends{implied->source + shift_, implied->target + shift_};
  if (implied && implied->target < columns.size() && are_alike(*implied)) {
    ends = *implied;
  } else if (claims.size() == 1 && is_clear(claims[0], usual)) {
    ends = claims[0];
  } else if (!claims.empty() &&
             !(table.is_called("edgelist") && is_plausible(usual) && !is_dense(claims[0]))) {
    const std::string cause = "the endpoints of the edges may be in " + in_words(claims[0]);
    if (!is_odd(usual) || is_plausible(usual)) claims.insert(claims.begin(), usual);
    // In rows of unequal length, the other cells are no attributes that could be dropped.
    if (std::ranges::any_of(body, [this](const Row& row) { return row.size() != width; }))
      claims.clear();
    std::vector<Suggestion> suggestions;
    suggestions.reserve(claims.size());
    for (const Ends pair : claims) suggestions.push_back(suggest(pair));
    doubt(place, cause, std::move(suggestions));
  }
  std::erase_if(rivals,
                [this](Ends pair) { return pair == ends || repeats(pair) > repeats(ends); });
}

bool EdgeColumns::may_be_ends(Ends pair) const {
  return std::max(pair.source, pair.target) < columns.size() && are_alike(pair) && !has_loop(pair);
}

bool EdgeColumns::is_plausible(Ends pair) const {
  return shared_values(pair) > 0 && (!has_loop(pair) || table.options.simplify);
}

bool EdgeColumns::is_odd(Ends pair) const {
  return !are_alike(pair) || columns[pair.source].kind == CellKind::date || has_counter(pair);
}

std::size_t EdgeColumns::vertex_count(Ends pair) const {
  return columns[pair.source].values.size() + columns[pair.target].values.size() -
         shared_values(pair);
}

std::size_t EdgeColumns::repeats(Ends pair) const {
  std::set<std::pair<std::string_view, std::string_view>> distinct;
  for (const Row& row : body) distinct.emplace(row[pair.source], row[pair.target]);
  return body.size() - distinct.size();
}

bool EdgeColumns::has_loop(Ends pair) const {
  return std::ranges::any_of(
      body, [pair](const Row& row) { return row[pair.source] == row[pair.target]; });
}

bool EdgeColumns::has_counter(Ends pair) const {
  return body.size() > 2 && (columns[pair.source].counts || columns[pair.target].counts);
}

std::string EdgeColumns::key_of(std::size_t column, const std::string& wanted) const {
  if (column == ends.source || column == ends.target) return "";
  const std::string position = std::to_string(column + table.dialect.indent + 1);
  const bool has_words = header != nullptr && header->size() + shift_ >= width;
  const std::string_view name = has_words ? word(column) : "";
  if (wanted == position && !(has_words && std::ranges::count(*header, wanted) > 0)) return wanted;
  if (name == wanted && !name.empty()) return wanted;
  const std::size_t after_ends = std::max(ends.source, ends.target) + 1;
  if (name.empty() && column < after_ends) return "";
  if (!name.empty()) return names_a_counter(name) ? "" : std::string(name);
  return header == nullptr && column == after_ends ? std::string(ListedWeights::usual_key)
                                                   : position;
}

std::string EdgeColumns::positions(Ends pair) const {
  return fmt::format("{},{}", pair.source + table.dialect.indent + 1,
                     pair.target + table.dialect.indent + 1);
}

std::string EdgeColumns::in_words(Ends pair) const {
  if (word(pair.source).empty() || word(pair.target).empty() || header->size() + shift_ < width)
    return "columns " + positions(pair);
  return fmt::format("columns {} and {}", excerpt(word(pair.source)), excerpt(word(pair.target)));
}

}  // namespace halin::detail
