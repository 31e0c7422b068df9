// nauty-listg: a title `Graph 1, order 7.` or just n, and then lists or a matrix; or the counts
// `n m` and m pairs, which is also how many people write an edge list.
#include "builders.hpp"
#include "tables/colon_lists.hpp"
#include "tables/matrix_cells.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

constexpr std::string_view title_marks = ",.";

bool is_title(std::string_view line) {
  return cut_word(line, title_marks) == "Graph" && to_integer(cut_word(line, title_marks)) &&
         cut_word(line, title_marks) == "," && cut_word(line, title_marks) == "order";
}

std::size_t count_integers(std::string_view line) {
  std::size_t count = 0;
  for (; !trim(line).empty(); ++count) {
    if (!to_integer(cut_word(line))) return 0;
  }
  return count;
}

bool is_list(std::string_view line) { return line.find(':') != std::string_view::npos; }

bool sniff_listg(const Sample& sample) {
  const std::vector<std::string_view> lines = sample.lines();
  if (lines.empty()) return false;
  if (is_title(lines[0])) return true;
  const std::string_view second = lines.size() > 1 ? lines[1] : "";
  if (const std::optional<std::uint64_t> n = to_numeric_name(lines[0]); n && *n > 0) {
    const std::size_t entries = matrix_cells(Row(second, ' ')).size();
    const bool is_row = second.find_first_not_of("01 ") == std::string_view::npos &&
                        (entries == *n || (entries + 1 == *n && *n > 3));
    return is_row || (is_list(second) && second.starts_with('0')) || second.ends_with(';');
  }
  // Only listg puts several pairs on a line, with two blanks between them.
  std::string_view rest = second;
  cut_word(rest);
  cut_word(rest);
  const bool has_pairs =
      count_integers(second) >= 4 && second[second.find(' ') + 1] != ' ' && rest.starts_with("  ");
  return count_integers(lines[0]) == 2 && has_pairs;
}

Listing read_counted_pairs(Tokens& tokens, const Place& place, std::uint64_t n) {
  NumberedBuilder builder(place, n, 0, true);
  for (std::uint64_t left = tokens.integer("the number of edges"); left > 0; --left) {
    tokens.next_word();
    const std::uint64_t u = tokens.integer("another edge");
    tokens.next_word();
    builder.add_arc(u, tokens.integer("a vertex"));
  }
  tokens.require_line_end();
  return builder.finish(Repeats::noted);
}

// With -t, only what is above the diagonal.
Listing read_listg_matrix(Input& input, std::size_t n) {
  const Place& place = input.place();
  const auto entries_ahead = [&input] {
    return matrix_cells(Row(input.peek_filled_line(), ' ')).size();
  };
  const bool is_triangle =
      entries_ahead() + 1 == n || (n == 1 && !is_among(input.peek_filled_line(), "0"));
  NumberedBuilder builder(place, n, 0);
  for (std::size_t u = 0; u + (is_triangle ? 1 : 0) < n; ++u) {
    if (input.peek_filled_line().empty())
      place.fail("the matrix is cut off: it has fewer rows than columns");
    const Row row(input.take_line(), ' ');
    const std::vector<std::string_view> entries = matrix_cells(row);
    const std::size_t first = is_triangle ? u + 1 : 0;
    if (first + entries.size() != n)
      place.fail("this row has {} entries instead of {}", entries.size(), n - first);
    for (std::size_t v = first; v < n; ++v) {
      if (!is_entry(entries[v - first], place)) continue;
      if (u == v) {
        place.note("the diagonal is dropped");
      } else {
        builder.add_arc(u, v);
        builder.add_weight(weight_of_entry(entries[v - first]));
      }
    }
  }
  return builder.finish(is_triangle ? Repeats::normal : Repeats::both_ends);
}

Listing read_listg_graph(Input& input) {
  const Place& place = input.place();
  Tokens tokens(input, title_marks);
  const bool has_title = is_title(input.peek_filled_line());
  tokens.next_line();
  for (int i = 0; has_title && i < 4; ++i) tokens.word();
  const std::uint64_t n = place.within_limit(tokens.integer("the number of vertices"));
  if (!has_title && !tokens.rest().empty()) return read_counted_pairs(tokens, place, n);

  std::string_view next = input.peek_filled_line();
  const bool are_lists = is_list(next);
  if (count_integers(next) == 2 && cut_word(next) == std::to_string(n)) {
    tokens.next_line();
    tokens.word();
    return read_counted_pairs(tokens, place, n);
  }
  if (n == 0) return {};
  Listing listing = are_lists ? read_colon_lists(input) : read_listg_matrix(input, n);
  if (listing.names.size() != n) {
    place.fail("{} vertices are declared, but the file lists {}", n, listing.names.size());
  }
  return listing;
}

void read_listg(Reader& reader) {
  while (!reader.input.peek_filled_line().empty()) {
    const std::size_t start = reader.input.place().position + 1;
    reader.emit(read_listg_graph(reader.input), start);
  }
}

}  // namespace

extern const Format listg_format{.name = "listg",
                                 .extensions = "",
                                 .holds_many = true,
                                 .sniff = sniff_listg,
                                 .read = read_listg};

}  // namespace halin::detail
