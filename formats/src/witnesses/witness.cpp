#include "witnesses/witness.hpp"

#include "tables/table.hpp"

namespace halin::detail {
namespace {

// An unknown name accuses the witness only if it looks like the graph's own.
void require_names(const Witness& witness, const WitnessReader& reader, std::string_view example) {
  const NamedGraph* const graph = reader.next_graph();
  if (graph == nullptr || graph->names.size() == 0 || witness.first_position) return;
  const std::string usual = graph->names[0];
  const auto is_odd_mark = [&usual](char c) {
    return std::string_view("()[]{}<>:;,=").find(c) != std::string_view::npos &&
           usual.find(c) == std::string::npos;
  };
  for (Vertex v = 0; v < witness.names.size(); ++v) {
    const std::string name = witness.names[v];
    if (reader.is_vertex(name) ||
        (graph->names.are_numbers() ? kind_of(name) == CellKind::integer
                                    : std::ranges::none_of(name, is_odd_mark)))
      continue;
    Place{reader.input.source().get(), witness.position}.fail(
        "expected a witness such as {}, and found {}", example, excerpt(name));
  }
}

}  // namespace

std::vector<Edge> paired(std::span<const Vertex> ends) {
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < ends.size(); i += 2) edges.push_back({ends[i], ends[i + 1]});
  return edges;
}

void read_printed_witnesses(
    const WitnessReader& reader,
    const std::function<Witness(const Printed&, const Value&)>& witness_in) {
  while (std::optional<Document> document = next_document(reader.input, printed_syntax)) {
    const Printed printed(*document);
    // Anything else on the line might change the witness, so it is refused before there is a
    // verdict.
    for (const Value& value : printed.values()) {
      if (unnamed(value).is_name()) printed.fail_expecting("a witness in brackets", value);
    }
    for (const Value& named : printed.values()) {
      // Sage and networkx put an answer before the witness.
      const Value& value = unnamed(named);
      const bool has_answer =
          value.is_collection() && value.size() == 2 && is_among(value[0].text, "True False");
      Witness witness = has_answer && value[1].text == "None"
                            ? Witness{.flaw = "it has no witness"}
                            : witness_in(printed, has_answer ? value[1] : value);
      witness.position = printed.place(value).position;
      reader.emit(std::move(witness));
    }
  }
}

WitnessReader guarded(const WitnessReader& reader, std::string_view example) {
  const auto take_absences = [&reader] {
    Input& input = reader.input;
    while (!input.source()->is_binary) {
      const std::string_view line = trim(input.peek_line());
      const bool is_absent = is_among(line, "null None no") && !reader.is_vertex(line);
      if (!is_absent && (!line.empty() || input.peek_line().empty())) return;
      input.take_line();
      if (is_absent) reader.emit({.position = input.place().position, .flaw = "it has no witness"});
    }
  };
  if (reader.input.peek(1).find_first_of("nN") == 0) take_absences();
  const auto emit = [&reader, take_absences, example](Witness witness) {
    require_names(witness, reader, example);
    reader.emit(std::move(witness));
    take_absences();
  };
  return {reader.input, emit, reader.next_graph, reader.is_vertex};
}

}  // namespace halin::detail
