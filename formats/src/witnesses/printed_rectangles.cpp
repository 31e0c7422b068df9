// Rectangles as a dictionary from each vertex to [left, bottom, right, top].
#include <halin/detail/numbers.hpp>

#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

Witness rectangles_in(const Printed& printed, const Value& dictionary) {
  if (!dictionary.is_dictionary() && dictionary.size() > 0)
    printed.fail_expecting("a dictionary such as {0: [0, 0, 1, 1], 1: [1, 0, 2, 1]}", dictionary);
  NameList owners(printed.place(dictionary));
  std::vector<Weight> coordinates;
  for (const Value& entry : dictionary.items) {
    owners.add(printed.name_of(entry[0]));
    if (!entry[1].is_collection() || entry[1].size() != 4)
      printed.fail_expecting("[left, bottom, right, top]", entry[1]);
    for (const Value& side : entry[1].items) {
      const std::optional<Weight> number = to_weight(side.text);
      if (!number) printed.fail_expecting("a coordinate", side);
      coordinates.push_back(*number);
    }
  }
  Witness witness{.rectangles = ranked_rectangles(coordinates)};
  witness.cycle = owners.finish(witness.names);
  return witness;
}

}  // namespace

void read_rectangles(const WitnessReader& outer) {
  read_printed_witnesses(guarded(outer, "{0: [0, 0, 1, 1]}"),
                         [](const Printed& printed, const Value& value, std::optional<bool>) {
                           return rectangles_in(printed, value);
                         });
}

}  // namespace halin::detail
