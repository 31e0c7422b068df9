// A file that is one printed graph. A list of lists is a table, whose rows may be edges, neighbours
// or a matrix; so its reading is chosen as that of any table is.
#include "printed/graphs.hpp"

#include <algorithm>

#include "node_list.hpp"
#include "tables/choose.hpp"
#include "tables/header.hpp"

namespace halin::detail {
namespace {

constexpr std::string_view example_of_edges = "a list of edges such as [(0, 1), (1, 2)]";

class PrintedRows : public Rows {
 public:
  PrintedRows(Input& input, const Printed& printed, std::span<const Value> items)
      : Rows(input), printed_(printed), rest_(items), place_{input.source().get()} {}

  const Place& place() const override { return place_; }

  bool next() override {
    if (rest_.empty()) return false;
    const Value& item = rest_[0];
    row.assign("", ' ');
    row.position = place_.position = printed_.place(item).position;
    follows_rule = !keys_.empty();
    if (item.is_dictionary() && keys_.empty()) {
      read_keys(item);
      return true;
    }
    if (item.is_dictionary() != !keys_.empty()) printed_.fail_expecting("rows of one kind", item);
    if (item.is_name()) {
      read_line_of_names();
      return true;
    }
    if (item.is_dictionary()) {
      read_record(item);
    } else {
      read_list(item);
    }
    rest_ = rest_.subspan(1);
    return true;
  }

 private:
  // Those of the first record are the header.
  void read_keys(const Value& record) {
    for (const Value& entry : record.items)
      row.push_back(keys_.emplace_back(printed_.name_of(entry[0])));
    const auto has_name = [](const Value& entry) { return entry[1].is_name(); };
    if (!ends_named_by(row) && !std::ranges::all_of(record.items, has_name))
      printed_.fail_expecting(R"(a record such as {"source": 0, "target": 1})", record);
  }

  void read_record(const Value& record) {
    for (const std::string& key : keys_) {
      const auto entry = std::ranges::find(
          record.items, key, [this](const Value& it) { return printed_.name_of(it[0]); });
      const bool is_missing = entry == record.items.end() || (*entry)[1].is_dictionary() ||
                              is_among((*entry)[1].text, "null None");
      row.push_back(is_missing ? "" : printed_.name_of((*entry)[1]));
    }
    // A number that the first record lacks may be a weight too.
    for (const Value& entry : record.items) {
      if (std::ranges::count(keys_, printed_.name_of(entry[0])) == 0 && to_real(entry[1].text))
        row.data = entry.text;
    }
  }

  // Sage adds a label to each edge, and networkx a dictionary.
  void read_list(const Value& list) {
    if (list.kind == Value::Kind::entry || (list.kind == Value::Kind::chain && list.size() > 2))
      printed_.fail_expecting("an edge", list);
    for (const Value& cell : list.items) {
      if (row.size() == 2 && cell.text.starts_with('{')) {
        row.data = cell.text;
      } else if (row.size() != 2 || cell.text != "None") {
        row.push_back(printed_.name_of(cell));
      }
    }
  }

  // An edge such as a-b; or else a row of MATLAB's, which ends with its line.
  void read_line_of_names() {
    if (const std::vector<std::string_view> ends = split_at_dashes(rest_[0].text);
        ends.size() == 2) {
      for (const std::string_view end : ends) row.push_back(end);
      rest_ = rest_.subspan(1);
      return;
    }
    for (; !rest_.empty() && printed_.place(rest_[0]).position == row.position;
         rest_ = rest_.subspan(1)) {
      if (!rest_[0].is_name() || split_at_dashes(rest_[0].text).size() > 1 ||
          rest_[0].text.ends_with(')'))
        printed_.fail_expecting(example_of_edges, rest_[0]);
      row.push_back(printed_.name_of(rest_[0]));
    }
  }

  const Printed& printed_;
  std::span<const Value> rest_;
  Place place_;
  std::vector<std::string> keys_;
};

Listing read_rows(const Printed& printed, std::span<const Value> rows, Input& input) {
  Listing listing;
  const Sink sink = [&listing](const Record& record) {
    if (listing.names.size() > 0) record.place.fail("the matrix has more rows than columns");
    listing = record.take_listing();
  };
  Reader reader{input, sink};
  choose_reading(input, [&](Input& same) {
    return std::make_unique<PrintedRows>(same, printed, rows);
  }).read(reader);
  return listing;
}

// `vertices` is a list or a count.
Listing read_vertices_and_edges(const Printed& printed, const Value& vertices, const Value& edges,
                                Input& input) {
  input.source()->options.format = "pairs";
  Listing listing = read_rows(printed, edges.items, input);
  const Place& place = printed.place(vertices);
  if (vertices.is_name()) {
    declare_vertices(listing, to_integer(vertices.text).value_or(0), place);
    return listing;
  }
  NodeList nodes(place);
  for (const Value& vertex : vertices.items) nodes.add_node(printed.name_of(vertex));
  for (const auto [u, v] : listing.arcs) nodes.add_edge(listing.names[u], listing.names[v]);
  nodes.weights() = std::move(listing.weights);
  return nodes.finish(listing.repeats);
}

Listing read_printed_graph(const Printed& printed, Input& input) {
  const std::span<const Value> values = printed.values();
  const auto is_called = [values](std::size_t i, std::string_view names) {
    return values[i].kind == Value::Kind::entry && !values[i][1].is_name() &&
           is_among(lower_case(values[i][0].text), names);
  };
  if (values.size() == 2 && is_called(0, "v vertices nodes") && is_called(1, "e edges"))
    return read_vertices_and_edges(printed, values[0][1], values[1][1], input);
  if (values.size() != 1) {  // The outer brackets are left out.
    for (const Value& row : values) {
      const bool holds_rows = row.size() > 0 && !row[0].is_name() && !row.text.starts_with('(');
      if (!row.is_collection() || holds_rows)
        printed.fail_expecting("one graph and nothing else", values[1]);
    }
    return read_rows(printed, values, input);
  }
  const Value& value = unnamed(values[0]);
  if (value.is_dictionary()) return read_neighbour_lists(printed, value);
  if (!value.is_collection()) printed.fail_expecting(example_of_edges, value);
  if (value.text.starts_with("(array("))
    printed.place(value).fail(
        "these are whole arrays, not edges; combine them with zip, and print the pairs");
  const bool has_count = value.size() == 2 && to_integer(value[0].text) && value[1].is_collection();
  if (has_count || is_vertices_and_edges(value))
    return read_vertices_and_edges(printed, value[0], value[1], input);
  return read_rows(printed, value.items, input);
}

void read_printed(Reader& reader) {
  Document document(reader.input, reader.input.peek(~std::size_t{0}).size());
  const std::string bytes = reader.input.take_recording();
  reader.emit(read_printed_graph(Printed(document), reader.input), 0, bytes);
}

}  // namespace

bool is_vertices_and_edges(const Value& value) {
  const auto is_edge = [](const Value& item) { return item.size() >= 2 && item.size() <= 3; };
  // An edge between tuples is two lists as well.
  return value.is_collection() && value.size() == 2 && value[0].is_collection() &&
         value[1].is_collection() && value[1].size() > 0 &&
         std::ranges::all_of(value[1].items, is_edge) &&
         (std::ranges::all_of(value[0].items, &Value::is_name) || value[0].size() > 3);
}

extern const Format pairs_format{
    .name = "pairs",
    .extensions = "",
    .sniff = [](const Sample& sample) { return starts_with_printed_value(sample.text); },
    .read = read_printed};

}  // namespace halin::detail
