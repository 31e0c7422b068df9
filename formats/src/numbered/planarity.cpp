// Boyer's planarity: `N=n`, and for each vertex in turn `v:`, its neighbours and a number below the
// first vertex. Line ends mean nothing.
#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "rotation_writers.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

bool sniff_planarity(const Sample& sample) {
  std::string_view text = sample.text;
  return cut_word(text, "=") == "N" && cut_word(text, "=") == "=";
}

std::optional<std::uint64_t> neighbour(Tokens& tokens, Vertex first) {
  tokens.next_word();
  const bool is_negative = tokens.accept("-");
  const std::uint64_t number = tokens.integer("a neighbour or the end of the list");
  return is_negative || number < first ? std::nullopt : std::optional(number);
}

void read_planarity_graph(Reader& reader) {
  const Place& place = reader.input.place();
  Tokens tokens(reader.input, "=:-");
  tokens.next_line();
  const std::size_t start = place.position;
  tokens.require("N");
  tokens.require("=");
  const std::uint64_t n = place.within_limit(tokens.integer("the number of vertices"));
  const Vertex first = n > 0 && tokens.next_word() && tokens.rest().starts_with('0') ? 0 : 1;
  NumberedBuilder builder(place, n, first);
  for (std::uint64_t u = first; u < first + n; ++u) {
    tokens.next_word();
    if (tokens.integer("the next vertex") != u) place.fail("expected the list of vertex {}", u);
    tokens.require(":");
    while (const auto v = neighbour(tokens, first)) builder.add_arc(u, *v);
  }
  tokens.require_line_end();
  if (reader.input.peek_filled_line() == "<DrawPlanar>") {
    while (tokens.next_line() && tokens.rest() != "</DrawPlanar>") {
    }
  }
  reader.emit(builder.finish(Repeats::both_ends), start);
}

void read_planarity(Reader& reader) {
  while (!reader.input.peek_filled_line().empty()) read_planarity_graph(reader);
}

}  // namespace

void write_planarity(Output& out, const VertexLists& rotations) {
  out << "N=" << rotations.size() << '\n';
  for (Vertex v = 0; v < rotations.size(); ++v) {
    out << v + 1 << ':';
    for (const Vertex w : rotations[v]) out << ' ' << w + 1;
    out << " 0\n";
  }
}

extern const Format planarity_format{.name = "planarity",
                                     .extensions = "",
                                     .holds_many = true,
                                     .sniff = sniff_planarity,
                                     .read = read_planarity,
                                     .write = [](Output& out, const Writing& it) {
                                       it.note_if_names_are_lost(1);
                                       write_planarity(out, adjacency(it.graph));
                                     }};

}  // namespace halin::detail
