// A dictionary from each vertex to its neighbours, in JSON or as networkx and Sage print it.
#include <algorithm>
#include <unordered_set>

#include <halin/detail/format.hpp>

#include "keyed_lists.hpp"
#include "printed/graphs.hpp"

namespace halin::detail {
namespace {

bool sniff_dictionary(const Sample& sample) {
  std::string_view text = sample.text;
  if (cut_printed_token(text) != "{") return false;
  std::size_t depth = 0;  // A key may be a tuple.
  for (std::string_view token; !(token = cut_printed_token(text)).empty();) {
    if (token == "(" || token == "[") ++depth;
    if (token == ")" || token == "]") --depth;
    if (depth == 0 && (token == ":" || token == "," || token == "{" || token == "}")) {
      return token == ":" || (token == "}" && trim({sample.text.begin(), token.begin()}) == "{");
    }
  }
  return false;
}

// networkx has a dictionary for each edge, and Sage a label.
void add_data(const Printed& printed, const Value& data, NamedBuilder& builder) {
  if (!builder.wants_data()) return;
  printed.place(data);
  if (data.text.starts_with('{')) {
    add_printed_data(data.text, builder);
  } else if (!is_among(data.text, "None null True true")) {
    builder.add_data(ListedWeights::usual_key,
                     data.is_name() ? printed.name_of(data) : std::string(data.text));
  }
}

// pandas writes a matrix so, and then each vertex has an entry for itself.
void add_neighbours_with_data(const Printed& printed, const std::string& key, const Value& entries,
                              KeyedLists& lists) {
  const auto is_zero = [&printed](const Value& entry) {
    const std::string data = entry[1].is_name() ? printed.name_of(entry[1]) : "";
    return to_real(data) == 0.0 || lower_case(data) == "false";
  };
  const bool is_row_of_matrix = std::ranges::any_of(entries.items, [&](const Value& entry) {
    return is_zero(entry) && printed.name_of(entry[0]) == key;
  });
  for (const Value& entry : entries.items) {
    const std::string name = printed.name_of(entry[0]);
    if (!is_zero(entry)) {
      lists.add_neighbour(name);
      add_data(printed, entry[1], lists.builder());
    } else if (!is_row_of_matrix) {
      printed.place(entry).fail("the value of {} -- {} is 0, which may mean an edge or no edge",
                                key, name);
    }
  }
}

void read_dictionaries(Reader& reader) {
  while (std::optional<Document> document = next_document(reader.input, printed_syntax)) {
    const Printed printed(*document);
    std::vector<Listing> listings;
    for (const Value& value : printed.values())
      listings.push_back(read_neighbour_lists(printed, value));
    const std::string bytes = reader.input.take_recording();
    for (std::size_t i = 0; i < listings.size(); ++i) {
      reader.emit(std::move(listings[i]), document->first_line(),
                  listings.size() == 1 || bytes.empty() ? std::string_view(bytes)
                                                        : printed.values()[i].text);
    }
  }
}

}  // namespace

Listing read_neighbour_lists(const Printed& printed, const Value& dictionary) {
  if (!dictionary.is_dictionary() && (dictionary.is_name() || dictionary.size() > 0))
    printed.fail_expecting("a dictionary such as {0: [1, 2], 1: [2]}", dictionary);
  KeyedLists lists(printed.place(dictionary));
  std::unordered_set<std::string> keys;
  bool has_data = false;
  for (const Value& entry : dictionary.items) {
    const std::string key = printed.name_of(entry[0]);
    const Value& neighbours = entry[1];
    const Place& place = printed.place(entry);
    if (!keys.insert(key).second) place.fail("vertex {} has a second list", key);
    if (key == "leaf-cycle" && keys.size() == 1 && place.source->options.format.empty())
      place.fail("this is a decomposition, not a graph");
    if (key == "elements" && neighbours.is_dictionary())
      place.fail("this is Cytoscape's JSON, which halin does not read; export it as GraphML");
    lists.add_key(key);
    if (neighbours.is_dictionary()) {
      has_data = true;
      add_neighbours_with_data(printed, key, neighbours, lists);
    } else if (neighbours.is_collection()) {
      for (const Value& neighbour : neighbours.items)
        lists.add_neighbour(printed.name_of(neighbour));
    } else {
      printed.fail_expecting("the neighbours of " + excerpt(key) + " in brackets", neighbours);
    }
  }
  return lists.finish(Repeats::normal, has_data);
}

extern const Format dictionary_format{.name = "dict",
                                      .extensions = "",
                                      .holds_many = true,
                                      .sniff = sniff_dictionary,
                                      .read = read_dictionaries};

}  // namespace halin::detail
