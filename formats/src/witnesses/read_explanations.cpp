// Explanations in JSON. One that is well formed and makes no sense has a flaw.
#include <set>

#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

std::string_view key_of(std::string_view kind) {
  if (kind == "leaf-cycle") return "cycle";
  if (kind == "low-degree") return "vertex";
  if (kind == "cut") return "vertices";
  if (kind == "kuratowski") return "edges";
  return kind == "no-leaf-face" ? "embedding" : "";
}

Witness explanation_in(const Printed& printed, const Value& object) {
  if (!object.is_dictionary() && object.text != "{}")
    printed.fail_expecting("an explanation in JSON, as halin writes it", object);
  Witness witness;
  NameList list(printed.place(object));
  std::set<std::string> keys;
  std::string claim, evidence;
  for (const Value& entry : object.items) {
    const std::string key = printed.name_of(entry[0]);
    const Value& value = entry[1];
    if (!keys.insert(key).second) printed.place(entry).fail("the key {} is repeated", excerpt(key));
    if (key == "halin" || key == "kind")
      (key == "kind" ? witness.kind : claim) = printed.name_of(value);
    if (is_among(key, "graph halin kind")) continue;
    evidence += key;
    if (key == "vertex") {
      list.add(printed.name_of(value));
    } else if (is_among(key, "cycle vertices") && value.is_collection()) {
      for (const Value& vertex : value.items) list.add(printed.name_of(vertex));
    } else if (key == "edges" && value.is_collection()) {
      add_pairs(printed, value.items, list);
    } else if (key == "embedding" && (value.is_dictionary() || value.text == "{}")) {
      for (const Value& rotation : value.items) {
        if (!rotation[1].is_collection()) printed.fail_expecting("a list", rotation[1]);
        for (const Value& neighbour : rotation[1].items) {
          for (const Value* end : {&rotation[0], &neighbour}) list.add(printed.name_of(*end));
        }
      }
    } else {
      printed.fail_expecting("a part of an explanation", entry);
    }
  }
  const std::vector<Vertex> vertices = list.finish(witness.names);
  if (witness.kind.empty()) {
    witness.flaw = "the explanation has no kind";
  } else if (evidence != key_of(witness.kind)) {
    witness.flaw = "the keys do not match the kind " + excerpt(witness.kind);
  } else if (!claim.empty() &&
             lower_case(claim) != (witness.kind == "leaf-cycle" ? "true" : "false")) {
    witness.flaw = "its claim is not what the kind " + excerpt(witness.kind) + " shows";
  } else if (is_among(evidence, "edges embedding")) {
    witness.edges = paired(vertices);
  } else {
    witness.cycle = vertices;
  }
  return witness;
}

}  // namespace

void read_explanations(const WitnessReader& outer) {
  read_printed_witnesses(
      guarded(outer, R"({"kind": "cut", "vertices": [0, 1]})"),
      [](const Printed& printed, const Value& value, std::optional<bool> /*stated*/) {
        return explanation_in(printed, value);
      });
}

}  // namespace halin::detail
