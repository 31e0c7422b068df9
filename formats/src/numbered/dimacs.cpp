// DIMACS, and PACE's .gr, which is DIMACS without the `e`: a line `p KIND n m`, and then edges.
#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

// "p q 1" is rather a weighted edge, unless its kind is a known one or edges follow.
bool sniff_dimacs(const Sample& sample) {
  const std::vector<std::string_view> lines = sample.lines("c#");
  std::string_view line = lines.empty() ? "" : lines[0];
  if (cut_word(line) != "p") return false;
  const std::string_view kind = cut_word(line);
  if (to_integer(kind) || !to_integer(cut_word(line))) return false;
  const auto is_item = [](std::string_view item) {
    const std::string_view first = cut_word(item);
    return (is_among(first, "e a n") || to_integer(first)) && to_integer(cut_word(item));
  };
  return is_among(kind, "edge edges col tw sp max min asn cnf wcnf") ||
         (lines.size() > 1 ? is_item(lines[1]) : trim(line) == "0");
}

void read_dimacs_graph(Reader& reader) {
  const Place& place = reader.input.place();
  Tokens tokens(reader.input);
  tokens.next_line("c#");
  const Place problem = place;
  tokens.require("p");
  const std::string kind(tokens.word());
  if (kind == "cnf" || kind == "wcnf") place.fail("this is a formula, not a graph");
  const bool is_pace = kind == "tw";
  // Under another problem, such as hitting set, a line of numbers need not be an edge.
  const bool has_bare_edges =
      is_among(kind, "edge edges col clq graph tw td ds vc cep tww sp max min asn mat") ||
      !place.source->options.format.empty();
  NumberedBuilder builder(place, tokens.integer("the number of vertices"), 1, !is_pace);
  const bool has_count = !tokens.rest().empty();
  const std::uint64_t declared = has_count ? tokens.integer("the number of edges") : 0;
  tokens.require_line_end();

  while (!reader.input.peek_filled_line().starts_with('p') && !reader.input.peek_line().empty()) {
    tokens.next_line();
    if (tokens.rest()[0] == 'c' || tokens.rest()[0] == '#') continue;
    if (tokens.accept("n")) {
      const std::optional<std::uint64_t> v = to_integer(tokens.word());
      // In a flow problem, such a line marks the source or the sink.
      if (v && !is_among(tokens.rest(), "s t")) builder.add_vertex_weight(*v, tokens.rest());
      continue;
    }
    if (tokens.accept("a")) {
      note_directions(place);
    } else if (!is_digit(tokens.rest()[0])) {
      tokens.require("e");
    } else if (!has_bare_edges) {
      problem.fail("halin does not know the problem {}; a graph starts with 'p edge' or 'p tw'",
                   excerpt(kind));
    }
    const std::uint64_t u = tokens.integer("a vertex");
    builder.add_arc(u, tokens.integer("a vertex"));
    if (!is_pace && !tokens.rest().empty()) {
      builder.add_weight(tokens.rest());
      tokens.real("a weight, or the end of the line");
      note_weights(place);
    }
    tokens.require_line_end();
  }

  // Published DIMACS files often have the wrong count; PACE's never do.
  const std::size_t listed = builder.arc_count();
  if (has_count && listed != declared) {
    if (is_pace) problem.fail("{} edges are declared, but the file lists {}", declared, listed);
    problem.note("{} edges are declared, but the file lists {}", declared, listed);
  }
  reader.emit(builder.finish(Repeats::noted), problem.position);
}

void read_dimacs(Reader& reader) {
  do {
    read_dimacs_graph(reader);
  } while (!reader.input.peek_line().empty());
}

void write_problem(Output& out, const Writing& it, std::string_view kind,
                   std::string_view before_edge) {
  it.note_if_names_are_lost(1);
  out << "p " << kind << ' ' << it.graph.vertex_count() << ' ' << it.graph.edge_count() << '\n';
  for (const auto [u, v] : it.graph.edges()) out << before_edge << u + 1 << ' ' << v + 1 << '\n';
}

}  // namespace

extern const Format dimacs_format{
    .name = "dimacs",
    .extensions = "dimacs col clq",
    .holds_many = true,
    .sniff = sniff_dimacs,
    .read = read_dimacs,
    .write = [](Output& out, const Writing& it) { write_problem(out, it, "edge", "e "); }};

extern const Format pace_format{
    .name = "pace",
    .extensions = "gr",
    .read = read_dimacs,
    .write = [](Output& out, const Writing& it) { write_problem(out, it, "tw", ""); }};

}  // namespace halin::detail
