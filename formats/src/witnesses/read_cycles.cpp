// Cycles that number the vertices: TSPLIB's and Concorde's tours, and the reports of cubhamg and
// hamheuristic.
#include "text/tokens.hpp"
#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

void emit_cycle(const WitnessReader& reader, Witness witness, NameList& list) {
  witness.cycle = list.finish(witness.names);
  reader.emit(std::move(witness));
}

void add_numbers_of_line(Tokens& tokens, NameList& list) {
  while (!tokens.rest().empty()) list.add(std::to_string(tokens.integer("a vertex")));
}

}  // namespace

void read_tours(const WitnessReader& reader) {
  reader.input.unify_line_ends();
  Tokens tokens(reader.input, ":");
  std::optional<std::uint64_t> dimension;
  while (tokens.next_line()) {
    if (tokens.accept("DIMENSION")) {
      tokens.accept(":");
      dimension = tokens.integer("the number of vertices");
    }
    if (!tokens.accept("TOUR_SECTION")) continue;
    tokens.accept(":");
    while (tokens.next_word() && is_digit(tokens.rest()[0])) {
      const Place place = reader.input.place();
      NameList list(place);
      for (; !tokens.accept("-1"); tokens.next_word()) {
        list.add(std::to_string(tokens.integer("a vertex or the closing -1")));
      }
      emit_cycle(reader,
                 {.position = place.position, .first_position = 1, .vertex_count = dimension},
                 list);
    }
  }
}

void read_counted_tour(const WitnessReader& reader) {
  Tokens tokens(reader.input);
  tokens.next_line("#");
  const Place start = reader.input.place();
  const std::uint64_t n = tokens.integer("the number of vertices");
  NameList list(start);
  while (tokens.next_line("#")) add_numbers_of_line(tokens, list);
  emit_cycle(reader, {.position = start.position, .first_position = 0, .vertex_count = n}, list);
}

// Both say which input a cycle is of. Their other lines are passed over.
void read_nauty_cycles(const WitnessReader& reader) {
  Input& input = reader.input;
  input.unify_line_ends();
  Tokens tokens(input, ":");
  while (tokens.next_line()) {
    Witness witness{.position = input.place().position, .first_position = 0};
    const bool is_wrapped = tokens.accept("Cycle") && tokens.accept("in") && tokens.accept("input");
    if (!is_wrapped && !tokens.accept(">H") && !tokens.accept("Input")) continue;
    witness.graph_number = tokens.integer("the number of an input");
    if (!tokens.accept(":") || tokens.rest().find_first_not_of("0123456789") == 0) {
      witness.flaw = "the report has no cycle for it";
      reader.emit(std::move(witness));
      continue;
    }
    NameList list(input.place());
    add_numbers_of_line(tokens, list);
    while (is_wrapped && !input.peek_filled_line().empty() &&
           is_digit(input.peek_filled_line()[0])) {
      tokens.next_line();
      add_numbers_of_line(tokens, list);
    }
    emit_cycle(reader, std::move(witness), list);
  }
}

}  // namespace halin::detail
