// Adjacency lists as networkx writes them: a vertex and its neighbours on a line. An edge may be
// listed from one end or both.
#include <algorithm>
#include <set>

#include "builders.hpp"
#include "tables/row.hpp"

namespace halin::detail {
namespace {

// Unlike an edge list with more columns, this gives each vertex exactly one line.
Match sniff_adjlist(const Sample& sample) {
  const Table table(sample);
  const auto has_width = [&](std::size_t width) {
    return std::ranges::all_of(table.rows, [=](const Row& row) { return row.size() == width; });
  };
  const bool is_from_networkx = sample.text.find("\n# GMT ") != std::string_view::npos;
  const auto below_titles = std::ranges::find_if_not(table.rows, &Row::is_lone_word);
  const bool are_pairs =
      std::all_of(below_titles, table.rows.end(), [](const Row& row) { return row.size() == 2; });
  if (!is_from_networkx && (are_pairs || has_width(1))) return Match::no;
  std::set<std::string_view> heads;
  std::set<std::pair<std::string_view, std::string_view>> arcs;
  for (const Row& row : table.rows) {
    if (!heads.insert(row[0]).second || !row.data().empty()) return Match::no;
    for (std::size_t i = 1; i < row.size(); ++i) arcs.emplace(row[0], row[i]);
  }
  if (is_from_networkx) return Match::yes;
  const bool is_closed =
      std::ranges::all_of(arcs, [&](auto arc) { return heads.contains(arc.second); });
  const bool is_mutual = std::ranges::all_of(arcs, [&](auto arc) {
    return arcs.contains({arc.second, arc.first});
  });
  const bool is_ragged = !has_width(table.rows[0].size());
  if (is_closed && (is_ragged || is_mutual)) return Match::yes;
  const bool has_decimals = table.rows.back()[2].find('.') != std::string_view::npos;
  const bool is_wide = table.rows.back().size() > 3 && to_integer(table.rows[0][0]);
  return !has_decimals && (is_closed || is_wide || !sample.is_whole) ? Match::maybe : Match::no;
}

void read_adjlist(Reader& reader) {
  Input& input = reader.input;
  const Table table(sample_of(input));
  NamedBuilder builder(input.place());
  Row row("", ' ');
  bool is_first = true;
  for (std::string_view line = input.take_line(); !line.empty(); line = input.take_line()) {
    if (table.skips(trim(line))) continue;
    row.assign(line, table.separator);
    row.require_sound(input.place());
    if (row[0].empty()) input.place().fail("the row does not start with a vertex");
    if (std::exchange(is_first, false) && row.is_lone_word()) {
      input.place().note("{} is read as a vertex; if it is a title, put # before it",
                         excerpt(row[0]));
    }
    for (std::size_t i = 0; i < row.size(); ++i) row.require_name(i, input.place());
    builder.add_vertex(row[0]);
    for (std::size_t i = row.next_filled(1); i < row.size(); i = row.next_filled(i + 1)) {
      builder.add_arc(row[0], row[i]);
    }
  }
  reader.emit(builder.finish(Repeats::normal));
}

}  // namespace

extern const Format adjlist_format{
    .name = "adjlist", .extensions = "adjlist", .sniff = sniff_adjlist, .read = read_adjlist};

}  // namespace halin::detail
