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

Witness missing_witness(std::size_t position, std::optional<bool> stated_answer) {
  return {.position = position,
          .stated_answer = stated_answer,
          .is_missing = true,
          .flaw = "it has no witness"};
}

}  // namespace

std::vector<Edge> paired(std::span<const Vertex> ends) {
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < ends.size(); i += 2) edges.push_back({ends[i], ends[i + 1]});
  return edges;
}

std::size_t vertices_of_next_graph(const WitnessReader& reader) {
  return reader.next_graph() != nullptr ? reader.next_graph()->names.size() : 0;
}

bool starts_with_tuple_of_vertex(std::string_view text, const WitnessReader& reader) {
  return text.starts_with('(') && reader.is_vertex(tuple_name(text.substr(0, text.find(')') + 1)));
}

std::optional<bool> answer_in(std::string_view word) {
  const std::string lower = lower_case(word);
  if (!is_among(lower, "yes true 1 no false 0")) return std::nullopt;
  return is_among(lower, "yes true 1");
}

std::string_view leading_answer(std::string_view line) {
  line = trim(line);
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  const std::string_view rest = trim(line.substr(word.size()));
  const bool is_followed_well = rest.empty() || rest == "None" || starts_with_printed_value(rest);
  return answer_in(word) && !to_integer(word) && is_followed_well ? word : "";
}

void read_printed_witnesses(const WitnessReader& reader, const WitnessMaker& witness_in) {
  Input& input = reader.input;
  while (!input.peek_filled_line().empty()) {
    // As print(answer, witness) writes it.
    const std::string_view line = input.peek_line(), word = leading_answer(line);
    const std::optional<bool> leading = answer_in(word);
    if (leading) {
      input.take(static_cast<std::size_t>(word.data() - line.data()) + word.size());
      if (const std::string_view rest = trim(input.peek_line()); rest.empty() || rest == "None") {
        input.take_line();
        reader.emit(missing_witness(input.place().position, leading));
        continue;
      }
    }
    std::optional<Document> document = next_document(input, printed_syntax);
    if (!document) return;
    const Printed printed(*document);
    // Anything else on the line might change the witness, so it is refused before there is a
    // verdict.
    for (const Value& value : printed.values()) {
      if (unnamed(value).is_name()) printed.fail_expecting("a witness in brackets", value);
    }
    for (const Value& named : printed.values()) {
      // Sage and networkx put an answer before the witness.
      const Value& value = unnamed(named);
      const bool has_answer = value.is_collection() && value.size() == 2 &&
                              is_among(value[0].text, "True False true false");
      const std::optional<bool> stated = has_answer ? answer_in(value[0].text) : leading;
      Witness witness = has_answer && is_among(value[1].text, "None null")
                            ? missing_witness(0, stated)
                            : witness_in(printed, has_answer ? value[1] : value, stated);
      if (stated) witness.stated_answer = stated;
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
      const std::optional<bool> stated = answer_in(line);
      input.take_line();
      if (is_absent) reader.emit(missing_witness(input.place().position, stated));
    }
  };
  if (reader.input.peek(1).find_first_of("nN") == 0) take_absences();
  const auto emit = [&reader, take_absences, example](Witness witness) {
    require_names(witness, reader, example);
    reader.emit(std::move(witness));
    take_absences();
  };
  return {reader.input, emit, reader.next_graph, reader.is_vertex, reader.skip_to};
}

}  // namespace halin::detail
