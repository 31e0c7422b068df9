// Explanations in JSON. One that is well formed and makes no sense has a flaw.
#include <set>

#include "text/literal.hpp"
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

Witness read_explanation(Literal& literal, const Place& place) {
  Witness witness{place.position};
  NameList list(place);
  std::set<std::string> keys;
  std::string claim, evidence;
  const auto add_name = [&] { list.add(literal.name()); };
  if (literal.peek() != '{') literal.fail_expecting("an explanation in JSON, as halin writes it");
  literal.members([&](const std::string& key) {
    if (!keys.insert(key).second) literal.place().fail("the key {} is repeated", excerpt(key));
    if (key == "graph") return literal.skip_value();
    if (key == "halin" || key == "kind")
      return void((key == "kind" ? witness.kind : claim) = literal.name());
    evidence += key;
    if (key == "vertex") return add_name();
    if (key == "cycle" || key == "vertices") return literal.items(add_name);
    if (key == "edges") return read_pairs(literal, add_name);
    if (key != "embedding")
      literal.place().fail("the key {} is not one of an explanation", excerpt(key));
    literal.members([&](const std::string& u) {
      literal.items([&] {
        list.add(u);
        add_name();
      });
    });
  });
  const std::vector<Vertex> vertices = list.finish(witness.names);
  if (witness.kind.empty()) {
    witness.flaw = "it has no kind";
  } else if (evidence != key_of(witness.kind)) {
    witness.flaw = "its keys are not those of the kind " + excerpt(witness.kind);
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
  const WitnessReader reader = with_absences(outer);
  while (std::optional<Document> document = next_document(reader.input, literal_syntax)) {
    Literal literal(*document);
    reader.emit(read_explanation(literal, {reader.input.source().get(), document->first_line()}));
  }
}

}  // namespace halin::detail
