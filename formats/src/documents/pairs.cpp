// Edges in brackets, as networkx, Sage, JSON and Mathematica print them: [(0, 1), (1, 2)]. The
// outer brackets may be left out if each line has one pair.
#include <algorithm>

#include <halin/detail/format.hpp>
#include <halin/detail/text.hpp>

#include "builders.hpp"
#include "text/literal.hpp"

namespace halin::detail {
namespace {

bool starts_with_bracket(std::string_view text) {
  return !text.empty() && literal_syntax.openers.find(text[0]) != std::string_view::npos;
}

bool is_list_of_pairs(std::string_view text) {
  return starts_with_bracket(text) && text[0] != '(' && starts_with_bracket(trim(text.substr(1)));
}

bool is_one_pair(std::string_view line) {
  if (line.ends_with(',')) line.remove_suffix(1);
  return starts_with_bracket(line) && std::ranges::count(line, ',') == 1 &&
         line.find_first_of(")]}:") + 1 == line.size();
}

// graph6 on 28 or 60 vertices starts with a bracket too, but has no comma.
Match sniff_pairs(const Sample& sample) {
  const std::string_view text = trim(sample.text);
  if (!starts_with_bracket(text) || sample.text.find_first_of(", ") == std::string_view::npos) {
    return Match::no;
  }
  const bool fits = is_list_of_pairs(text) || std::ranges::all_of(sample.lines(), is_one_pair);
  return fits ? Match::yes : Match::no;
}

// Sage adds a label to each edge, and networkx a dictionary.
void add_pair(Literal& literal, NamedBuilder& builder) {
  std::vector<std::string> ends;
  literal.items([&] {
    if (ends.size() == 2 && literal.peek() == '{') return literal.skip_value();
    ends.push_back(literal.name());
  });
  if (ends.size() == 3 && ends[2] == "None") ends.pop_back();
  if (ends.size() != 2)
    literal.place().fail("an edge has 2 ends, and these brackets hold {}", ends.size());
  literal.place();  // The builder follows it.
  builder.add_arc(ends[0], ends[1]);
}

void read_pair_list(Reader& reader) {
  Document document(reader.input, reader.input.peek(~std::size_t{0}).size());
  Literal literal(document);
  NamedBuilder builder(literal.place());
  if (is_list_of_pairs(trim(document.text()))) {
    literal.items([&] { add_pair(literal, builder); });
    if (literal.peek() != 0) literal.fail_expecting("the end of the input");
  }
  for (; literal.peek() != 0; literal.accept(',')) add_pair(literal, builder);
  reader.emit(builder.finish(Repeats::noted));
}

}  // namespace

extern const Format pairs_format{
    .name = "pairs", .extensions = "", .sniff = sniff_pairs, .read = read_pair_list};

}  // namespace halin::detail
