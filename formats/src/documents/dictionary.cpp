// A dictionary from each vertex to its neighbours, in JSON or as networkx and Sage print it.
#include <unordered_set>

#include <halin/detail/format.hpp>

#include "keyed_lists.hpp"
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
    return literal.accept(':');
  } catch (const ReadError&) {
    return false;
  }
}

// The neighbours are a list, a set, or the keys of a dictionary whose values are the edges' data.
class DictionaryReader {
 public:
  explicit DictionaryReader(Document& document) : literal_(document), lists_(literal_.place()) {}

  Listing read() {
    if (literal_.peek() != '{') literal_.fail_expecting("'{'");
    literal_.members([this](const std::string& key) { read_neighbours(key); });
    return lists_.finish(Repeats::normal, has_data_);
  }

 private:
  void read_neighbours(const std::string& key) {
    const Place& place = literal_.place();
    if (!keys_.insert(key).second) place.fail("vertex {} has a second list", key);
    if (key == "leaf-cycle" && keys_.size() == 1 && place.source->options.format.empty())
      place.fail("this is a decomposition, not a graph");
    if (key == "elements" && literal_.peek() == '{')
      place.fail("this is Cytoscape's JSON, which halin does not read; export it as GraphML");
    lists_.add_key(key);
    if (literal_.peek() == 's' && literal_.rest().starts_with("set()")) return literal_.skip(5);
    if (literal_syntax.openers.find(literal_.peek()) == std::string_view::npos)
      literal_.fail_expecting("the neighbours of " + excerpt(key) + " in brackets");

    // pandas writes a matrix so, and then each vertex has an entry for itself.
    std::vector<std::pair<std::string, bool>> entries;
    bool is_row_of_matrix = false;
    literal_.items([&] {
      const std::string name = literal_.name();
      const bool is_zero = literal_.accept(':') && data_is_zero();
      is_row_of_matrix = is_row_of_matrix || (name == key && is_zero);
      entries.emplace_back(name, is_zero);
    });
    for (const auto& [name, is_zero] : entries) {
      if (is_zero && !is_row_of_matrix)
        literal_.place().fail("the value of {} -- {} is 0, which may mean an edge or none", key,
                              name);
      if (!is_zero) lists_.add_neighbour(name);
    }
  }

  bool data_is_zero() {
    has_data_ = true;
    if (literal_syntax.openers.find(literal_.peek()) != std::string_view::npos) {
      literal_.skip_value();
      return false;
    }
    const std::string value = literal_.name();
    return to_real(value) == 0.0 || lower_case(value) == "false";
  }

  Literal literal_;
  KeyedLists lists_;
  std::unordered_set<std::string> keys_;
  bool has_data_ = false;
};

void read_dictionary(Reader& reader) {
  while (std::optional<Document> document = next_document(reader.input, literal_syntax)) {
    reader.emit(DictionaryReader(*document).read(), document->first_line());
  }
}

}  // namespace

extern const Format dictionary_format{.name = "dict",
                                      .extensions = "",
                                      .holds_many = true,
                                      .sniff = sniff_dictionary,
                                      .read = read_dictionary};

}  // namespace halin::detail
