// PACE's .td: `s td BAGS LARGEST n`, a line `b i v...` for each bag, and the edges of the tree.
#include <halin/detail/format.hpp>

#include "text/tokens.hpp"
#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

Witness read_td(Input& input, Tokens& tokens) {
  const Place& place = input.place();
  const Place start = place;
  Witness witness{.position = start.position, .first_position = 1};
  tokens.require("s");
  tokens.require("td");
  const std::uint64_t declared = tokens.integer("the number of bags");
  witness.width = tokens.integer("the size of the largest bag") - 1;
  witness.vertex_count = tokens.integer("the number of vertices");
  tokens.require_line_end();
  const auto bag_number = [&] {
    const std::uint64_t number = tokens.integer("a bag");
    if (number == 0 || number > std::min<std::uint64_t>(declared, ~Vertex{0})) {
      place.fail("there is no bag {}: {} are declared", number, declared);
    }
    return static_cast<Vertex>(number - 1);
  };

  NameList list(place);
  std::vector<Vertex> numbers;  // Of the bags, which come in any order.
  std::vector<std::size_t> ends;
  while (input.peek_filled_line().find_first_of("snN") != 0 && tokens.next_line()) {
    if (tokens.rest()[0] == 'c') continue;
    if (tokens.accept("b")) {
      numbers.push_back(bag_number());
      while (!tokens.rest().empty()) list.add(std::to_string(tokens.integer("a vertex")));
      ends.push_back(list.size());
    } else {
      witness.bag_tree.push_back({bag_number(), bag_number()});
      tokens.require_line_end();
    }
  }
  if (numbers.size() != declared)
    start.fail("{} bags are declared, but the file lists {}", declared, numbers.size());

  const VertexLists listed(list.finish(witness.names), std::move(ends));
  std::vector<std::size_t> index_of(numbers.size(), numbers.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (std::exchange(index_of[numbers[i]], i) != numbers.size()) {
      start.fail("bag {} is listed twice", numbers[i] + 1);
    }
  }
  witness.bags.emplace();
  for (const std::size_t index : index_of) witness.bags->push_back(listed[index]);
  return witness;
}

}  // namespace

void read_bags(const WitnessReader& outer) {
  const WitnessReader reader = guarded(outer, "[({0, 1}, {1, 2})]");
  if (starts_with_printed_value(sample_of(reader.input).text)) {
    return read_printed_witnesses(
        reader, [](const Printed& printed, const Value& value, std::optional<bool> /*stated*/) {
          return bags_in(printed, value);
        });
  }
  reader.input.unify_line_ends();
  Tokens tokens(reader.input);
  while (tokens.next_line("c")) reader.emit(read_td(reader.input, tokens));
}

}  // namespace halin::detail
