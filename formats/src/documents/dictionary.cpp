// A dictionary from each vertex to its neighbours, in JSON or as networkx and Sage print it.
#include <unordered_set>

#include <halin/detail/format.hpp>

#include "builders.hpp"
#include "text/literal.hpp"

namespace halin::detail {
namespace {

bool sniff_dictionary(const Sample& sample) {
  if (!trim(sample.text).starts_with('{')) return false;
  Source source({});
  const Place place{&source};
  try {
    Literal literal(sample.text, place);
    literal.require('{');
    if (literal.accept('}')) return true;
    literal.name();
    literal.require(':');
    return literal.peek() == '[' || literal.peek() == '(';
  } catch (const ReadError&) {
    return false;
  }
}

Listing read_dictionary_graph(Document& document) {
  Literal literal(document);
  NamedBuilder builder(literal.place());
  std::unordered_set<std::string> keys;
  if (literal.peek() != '{') literal.fail_expecting("'{'");
  literal.members([&](const std::string& u) {
    const Place& place = literal.place();
    if (u == "leaf-cycle") place.fail("this is a decomposition, not a graph");
    if (!keys.insert(u).second) place.fail("vertex {} has a second list", u);
    builder.add_vertex(u);
    literal.items([&] { builder.add_arc(u, literal.name()); });
  });
  return builder.finish(Repeats::normal);
}

void read_dictionary(Reader& reader) {
  while (std::optional<Document> document = next_document(reader.input, literal_syntax)) {
    reader.emit(read_dictionary_graph(*document), document->first_line());
  }
}

}  // namespace

extern const Format dictionary_format{.name = "dict",
                                      .extensions = "",
                                      .holds_many = true,
                                      .sniff = sniff_dictionary,
                                      .read = read_dictionary};

}  // namespace halin::detail
