// Witnesses in JSON or Python: a list of vertices or of edges, a set of leaves, or an object with
// the keys that `halin witness` writes.
#include <map>

#include "text/literal.hpp"
#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

Vertex small_number(Literal& literal) {
  const std::string text = literal.name();
  const std::optional<std::uint64_t> number = to_integer(text);
  if (!number || *number > Graph::max_vertices)
    literal.place().fail("expected a number, and found {}", excerpt(text));
  return static_cast<Vertex>(*number);
}

// All its names are collected in one list, and each value is a stretch of that.
Witness read_object(Literal& literal, const Place& place, bool has_bags) {
  Witness witness{place.position};
  NameList list(place);
  std::map<std::string, std::pair<std::size_t, std::size_t>> stretches;
  std::vector<std::size_t> bag_ends;
  std::vector<Vertex> bag_numbers;
  const auto add_name = [&] { list.add(literal.name()); };
  literal.members([&](const std::string& written) {
    const std::size_t start = list.size();
    const std::string key = is_among(written, "leaf-cycle hamiltonian-cycle") ? "cycle" : written;
    if (!has_bags && (key == "cycle" || key == "leaves")) {
      literal.items(add_name);
    } else if (key == "tree") {
      has_bags ? read_pairs(literal, [&] { bag_numbers.push_back(small_number(literal)); })
               : read_pairs(literal, add_name);
    } else if (has_bags && key == "bags") {
      literal.items([&] {
        literal.items(add_name);
        bag_ends.push_back(list.size());
      });
    } else if (has_bags && key == "width") {
      witness.width = small_number(literal);
    } else {
      literal.place().fail("the key {} is not one of this witness{}", excerpt(key),
                           key == "format" ? "; for a certificate, say `verify certificate`" : "");
    }
    if (!stretches.emplace(key, std::pair(start, list.size())).second) {
      literal.place().fail("the key {} is repeated", excerpt(written));
    }
  });

  const std::vector<Vertex> all = list.finish(witness.names);
  for (const auto& [key, stretch] : stretches) {
    std::vector<Vertex> part(all.data() + stretch.first, all.data() + stretch.second);
    if (key == "cycle") witness.cycle = part;
    if (key == "leaves") witness.leaves = part;
    if (key == "tree" && !has_bags) witness.edges = paired(part);
    if (key == "bags") witness.bags = VertexLists(part, bag_ends);
  }
  witness.bag_tree = paired(bag_numbers);
  return witness;
}

bool is_dictionary(Literal ahead) {
  if (!ahead.accept('{')) return false;
  if (ahead.peek() == '}') return true;
  ahead.skip_value();
  return ahead.peek() == ':';
}

}  // namespace

void read_literals(const WitnessReader& reader, bool has_bags) {
  while (std::optional<Document> document = next_document(reader.input, literal_syntax)) {
    const Place place{reader.input.source().get(), document->first_line()};
    Literal literal(*document);
    if (has_bags || is_dictionary(literal)) {
      reader.emit(read_object(literal, place, has_bags));
      continue;
    }
    const bool is_set = literal.peek() == '{';
    std::vector<std::string> items;
    literal.items([&] { items.push_back(literal.name()); });
    Witness witness = witness_of_items(items, reader, place);
    if (is_set) std::swap(witness.cycle, witness.leaves);
    reader.emit(std::move(witness));
  }
}

}  // namespace halin::detail
