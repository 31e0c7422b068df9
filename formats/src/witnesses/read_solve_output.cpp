// The lines of `halin solve`, which other solvers may write too. Only the solution is required. A
// graph, problem or value that is stated must be right, and any other key gets a note.
#include <map>

#include <halin/detail/format.hpp>
#include <halin/detail/numbers.hpp>

#include "witnesses/witness.hpp"

namespace halin::detail {
namespace {

bool starts_with_solve_output(const WitnessReader& reader) {
  std::string_view text = sample_of(reader.input).text;
  std::string_view key = cut_printed_token(text);
  const bool is_object = key == "{";
  if (is_object) key = cut_printed_token(text);
  if (is_object && key.size() > 2) key = key.substr(1, key.size() - 2);
  return is_among(key, "graph problem value solution") && !(is_object && reader.is_vertex(key)) &&
         cut_printed_token(text) == (is_object ? ":" : "=");
}

Witness solution_among(const Printed& printed, std::span<const Value> entries,
                       std::string_view problem, const SolutionMaker& solution_in) {
  std::map<std::string, const Value*> fields;
  for (const Value& entry : entries) {
    if (entry.kind != Value::Kind::entry) printed.fail_expecting("a key and its value", entry);
    if (!fields.emplace(printed.name_of(entry[0]), &entry[1]).second)
      printed.place(entry).fail("the key {} is repeated", excerpt(entry[0].text));
  }
  if (const auto named = fields.find("problem"); named != fields.end()) {
    const std::string stated = printed.name_of(*named->second);
    if ((stated == "coloring" ? "colouring" : stated) != problem)
      printed.place(entries[0])
          .fail("this is for the problem {}, not {}", excerpt(stated), problem);
  }
  if (!fields.contains("solution")) printed.place(entries[0]).fail("this line has no solution");
  const Value& solution = *fields["solution"];
  Witness witness = is_among(solution.text, "null None") ? Witness{.flaw = "it has no solution"}
                                                         : solution_in(printed, solution);
  if (fields.contains("graph")) {
    witness.graph_number = to_integer(fields["graph"]->text);
    if (!witness.graph_number) printed.fail_expecting("the number of a graph", *fields["graph"]);
  }
  if (fields.contains("value") && witness.flaw.empty()) {
    witness.value = to_weight(fields["value"]->text);
    if (!witness.value) printed.fail_expecting("a number", *fields["value"]);
  }
  for (const auto& [key, value] : fields) {
    if (!is_among(key, "graph problem value solution"))
      printed.place(*value).note("the key {} is not checked", excerpt(key));
  }
  witness.position = printed.place(entries[0]).position;
  return witness;
}

// A graph that has no line must be passed before the next line's names can be known.
void pass_graphs_without_line(const Printed& printed, std::span<const Value> entries,
                              const WitnessReader& reader) {
  for (const Value& entry : entries) {
    if (entry.kind == Value::Kind::entry && printed.name_of(entry[0]) == "graph")
      reader.skip_to(to_integer(entry[1].text).value_or(0));
  }
}

}  // namespace

bool read_solve_output(const WitnessReader& reader, std::string_view problem,
                       const SolutionMaker& solution_in) {
  if (!starts_with_solve_output(reader)) return false;
  Input& input = reader.input;
  while (!input.peek_filled_line().empty()) {
    const bool is_object = input.peek_filled_line().starts_with('{');
    std::optional<Document> document =
        is_object ? next_document(input, printed_syntax)
                  : std::optional<Document>(std::in_place, input, input.peek_line().size());
    const Printed printed(document.value());
    std::span<const Value> entries = printed.values();
    if (entries.empty()) continue;
    if (is_object && (entries.size() > 1 || !entries[0].is_dictionary()))
      printed.fail_expecting("one object with a solution", entries.back());
    if (is_object) entries = entries[0].items;
    pass_graphs_without_line(printed, entries, reader);
    reader.emit(solution_among(printed, entries, problem, solution_in));
  }
  return true;
}

Witness solution_beside_value(const Printed& printed, const Value& value,
                              const WitnessReader& reader, const SolutionMaker& solution_in) {
  for (std::size_t i = 0; value.kind == Value::Kind::list && value.size() == 2 && i < 2; ++i) {
    const Value& list = value[1 - i];
    const std::optional<Weight> stated = to_weight(value[i].text);
    if (!stated || list.is_name() ||
        (list.is_collection() && reader.is_vertex(printed.name_of(list))))
      continue;
    Witness witness = solution_in(printed, list);
    witness.value = stated;
    return witness;
  }
  return solution_in(printed, value);
}

}  // namespace halin::detail
