// TSPLIB's Hamiltonian cycle problems: `KEY : value` lines, and sections of numbers that end in -1.
#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "text/tokens.hpp"

namespace halin::detail {
namespace {

bool sniff_hcp(const Sample& sample) {
  for (std::string_view line : sample.lines()) {
    const std::string_view key = cut_word(line, ":");
    if (key == "DIMENSION" && cut_word(line, ":") == ":") return true;
  }
  return false;
}

std::optional<std::uint64_t> vertex_or_end(Tokens& tokens) {
  tokens.next_word();
  if (tokens.accept("-1")) return std::nullopt;
  return tokens.integer("a vertex or the closing -1");
}

void read_edges(Tokens& tokens, NumberedBuilder& builder, bool are_lists) {
  while (const std::optional<std::uint64_t> u = vertex_or_end(tokens)) {
    if (are_lists) {
      while (const auto v = vertex_or_end(tokens)) builder.add_arc(*u, *v);
    } else {
      tokens.next_word();
      builder.add_arc(*u, tokens.integer("a vertex"));
    }
  }
}

void read_hcp(Reader& reader) {
  const Place& place = reader.input.place();
  Tokens tokens(reader.input, ":");
  std::optional<NumberedBuilder> builder;
  bool are_lists = false;
  bool has_edges = false;
  std::size_t start = 0;
  const auto finish = [&] {
    if (!builder || !has_edges) place.fail("the graph has no EDGE_DATA_SECTION");
    reader.emit(builder->finish(Repeats::normal), start);
    builder.reset();
    are_lists = has_edges = false;
  };
  bool is_open = false;
  while (tokens.next_line()) {
    const std::string key(tokens.word());
    const bool has_value = tokens.accept(":");
    is_open = key != "EOF";
    if (key == "EOF") {
      finish();
    } else if (key == "TYPE" && tokens.rest() != "HCP") {
      place.fail("the TYPE is {}, but only HCP describes a graph", excerpt(tokens.rest()));
    } else if (key == "DIMENSION") {
      if (builder) place.fail("there is a second DIMENSION, with no EOF before it");
      builder.emplace(place, tokens.integer("the number of vertices"), 1);
      start = place.position;
    } else if (key == "EDGE_DATA_FORMAT") {
      are_lists = tokens.accept("ADJ_LIST");
      if (!are_lists) tokens.require("EDGE_LIST");
    } else if (key == "EDGE_DATA_SECTION") {
      if (!builder) place.fail("the edges come before the DIMENSION");
      read_edges(tokens, *builder, are_lists);
      tokens.require_line_end();
      has_edges = true;
    } else if (key.starts_with("FIXED_EDGES")) {
      if (!builder) place.fail("the edges come before the DIMENSION");
      read_edges(tokens, *builder, false);  // A tour must use them, so they are edges.
      if (place.source->weight_request) place.note("the fixed edges count as ordinary edges");
    } else if (is_among(key, "DISPLAY_DATA_SECTION NODE_COORD_SECTION")) {
      while (reader.input.peek_filled_line().find_first_of("0123456789") == 0) tokens.next_line();
    } else if (!has_value) {
      tokens.fail_expecting("a line KEY : value", key);
    }
  }
  if (is_open) finish();
}

}  // namespace

extern const Format hcp_format{
    .name = "hcp", .extensions = "hcp", .sniff = sniff_hcp, .read = read_hcp};

}  // namespace halin::detail
