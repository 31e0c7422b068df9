// Adjacency lists `v: a b c`, as from House of Graphs. Those of nauty-listg end in ';' and may
// wrap. A graph ends where its first vertex comes again, or at a line that is no list.
#include "tables/colon_lists.hpp"

#include "keyed_lists.hpp"
#include "tables/row.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

constexpr std::string_view list_marks = ":;,";

// The vertex whose list the line starts; empty if it starts none.
std::string_view head_of(std::string_view line) {
  const std::string_view head = cut_word(line, list_marks);
  return cut_word(line, list_marks) == ":" ? head : "";
}

bool is_comment(std::string_view line) { return line.starts_with('#'); }

// In `a:1 b:2` the colon is part of a name.
bool sniff_colon_lists(const Sample& sample) {
  const std::vector<std::string_view> lines = sample.lines("#");
  if (lines.empty() || head_of(lines[0]).empty()) return false;
  const std::size_t colon = lines[0].find(':');
  const bool stands_free = colon + 1 == lines[0].size() || is_blank(lines[0][colon + 1]);
  if (!stands_free && lines[0].find(':', colon + 1) != std::string_view::npos) return false;
  if (lines.size() > 1 && head_of(lines[1]).empty() && !to_integer(head_of(lines[0]))) {
    return false;
  }
  return stands_free ||
         (lines[0].find_first_of(" ,") != std::string_view::npos && to_integer(head_of(lines[0])));
}

void add_neighbour(std::string_view word, KeyedLists& lists, const Place& place) {
  require_bare_name(word, place);
  if (is_dash(word) || word.starts_with('['))
    place.fail("expected a neighbour, and found {}; YAML is not read", excerpt(word));
  lists.add_neighbour(word);
}

void read_all_colon_lists(Reader& reader) {
  Input& input = reader.input;
  while (!input.peek_filled_line().empty()) {
    const std::size_t start = input.place().position + 1;
    Listing listing = read_colon_lists(input);
    if (const std::string_view next = input.peek_filled_line();
        !next.empty() && !is_comment(next) && head_of(next).empty()) {
      Place{input.source().get(), input.place().position + 1}.fail(
          "expected a vertex and a colon, and found {}", excerpt(next));
    }
    reader.emit(std::move(listing), start);
  }
}

}  // namespace

Listing read_colon_lists(Input& input) {
  const Place& place = input.place();
  while (is_comment(input.peek_filled_line())) input.take_line();
  const std::string first(head_of(input.peek_filled_line()));
  const bool is_numbered = to_integer(first).has_value();
  KeyedLists lists(place);
  Tokens tokens(input, list_marks);
  std::string head;
  bool is_open = false;  // Whether the last list may go on.
  for (std::string_view line; !(line = input.peek_filled_line()).empty();) {
    const std::string_view next = head_of(line);
    if (!head.empty() && (next == first || line.starts_with("Graph "))) break;
    const bool is_invariant =
        is_numbered && !is_digit(line[0]) && line.find(':') != std::string_view::npos;
    // The invariants of House of Graphs have one value each. Several may be neighbours.
    const std::size_t colon = line.find(':');
    if (is_invariant && (!next.empty() || (colon > 0 && is_digit(line[colon - 1]))) &&
        to_integer(Row(line.substr(colon + 1), ' ')[1]))
      Place{place.source, place.position + 1}.fail("expected the number of a vertex, and found {}",
                                                   excerpt(line));
    if (is_invariant) place.note("lines of the form `name: value` are skipped");
    if (is_invariant || is_comment(line)) {
      input.take_line();
      continue;
    }
    const bool is_indented = is_blank(input.peek_line()[0]);
    if (next.empty() && !head.empty() && !is_open) break;
    tokens.next_line();
    if (!next.empty()) {
      head = tokens.word();
      tokens.require(":");
      require_bare_name(head, place);
      lists.add_key(head);
    } else if (head.empty() || !is_indented) {
      tokens.fail_expecting("a vertex and a colon", tokens.rest());
    }
    for (is_open = true; is_open && !tokens.rest().empty();) {
      const std::string_view word = tokens.word();
      if (word == ":" || (is_numbered && word != ";" && word != "," && !to_integer(word))) {
        tokens.fail_expecting("a neighbour", word);
      }
      is_open = word != ";";
      if (is_open && word != ",") add_neighbour(word, lists, place);
    }
    tokens.require_line_end();
  }
  return lists.finish(Repeats::both_ends);
}

extern const Format colon_lists_format{.name = "lists",
                                       .extensions = "lst",
                                       .holds_many = true,
                                       .sniff = sniff_colon_lists,
                                       .read = read_all_colon_lists};

}  // namespace halin::detail
