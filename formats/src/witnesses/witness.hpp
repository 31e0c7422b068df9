// What the readers of witnesses share.
#pragma once

#include <halin/detail/witness_readers.hpp>

#include "builders.hpp"
#include "printed/graphs.hpp"

namespace halin::detail {

/// Collects names in order, and numbers them at the end.
class NameList {
 public:
  explicit NameList(const Place& place) : builder_(place) {}
  void add(std::string_view name) {
    builder_.add_arc(name, name);
    ++size_;
  }
  std::size_t size() const { return size_; }

  /// Sets `names`, and returns the index there of each name that was added.
  std::vector<Vertex> finish(Names& names) {
    Listing listing = builder_.finish(Repeats::normal);
    names = std::move(listing.names);
    std::vector<Vertex> indices;
    indices.reserve(size_);
    for (const Edge arc : listing.arcs) indices.push_back(arc.u);
    return indices;
  }

 private:
  NamedBuilder builder_;
  std::size_t size_ = 0;
};

/// The edges of a list that has their ends in turn.
std::vector<Edge> paired(std::span<const Vertex> ends);

/// 0 if no graph is left.
std::size_t vertices_of_next_graph(const WitnessReader& reader);

bool starts_with_tuple_of_vertex(std::string_view text, const WitnessReader& reader);

/// The shapes of printed witnesses. Each fails if the value has none that it knows.
enum class WitnessShape { decomposition, cycle, tour, subgraph };
Witness vertices_or_edges_in(const Printed& printed, const Value& whole, WitnessShape wanted,
                             const WitnessReader& reader);
Witness rotations_in(const Printed& printed, const Value& value, const WitnessReader& reader);
Witness planarity_witness_in(const Printed& printed, const Value& value,
                             std::optional<bool> stated_answer, const WitnessReader& reader);
Witness bags_in(const Printed& printed, const Value& whole);

/// Adds the ends of the pairs in a list.
void add_pairs(const Printed& printed, std::span<const Value> pairs, NameList& list);

/// The first word of a line, if it is an answer that stands alone or before a printed value.
std::string_view leading_answer(std::string_view line);

/// Emits what `witness_in` makes of each printed value of the input, and of the answer before it.
using WitnessMaker = std::function<Witness(const Printed&, const Value&, std::optional<bool>)>;
void read_printed_witnesses(const WitnessReader& reader, const WitnessMaker& witness_in);

/// Whether the input starts with a line of `halin solve`, as text or JSON. If so, this emits what
/// `solution_in` makes of each line's solution.
using SolutionMaker = std::function<Witness(const Printed&, const Value&)>;
bool read_solve_output(const WitnessReader& reader, std::string_view problem,
                       const SolutionMaker& solution_in);

/// What `solution_in` makes of a value, or of the list in a pair such as (17, [0, 1, 2]).
Witness solution_beside_value(const Printed& printed, const Value& value,
                              const WitnessReader& reader, const SolutionMaker& solution_in);

using Cells = std::vector<std::string>;

/// As a solver of integer programmes writes a variable.
std::optional<bool> truth_of(std::string_view cell);

/// The edges that a column of 0 and 1 selects; nothing if the rows have no such column.
std::optional<Witness> selected_edges(std::span<const Cells> rows, const WitnessReader& reader,
                                      const Place& place);
Witness tour_in(const Printed& printed, const Value& value, const WitnessReader& reader);

/// Whether the input is a table with such a column. If so, this reads it.
bool read_selected_edges(const WitnessReader& reader);

void read_vertices_or_edges(const WitnessReader& outer, WitnessShape wanted);

// The other forms.
void read_tours(const WitnessReader& reader);
void read_counted_tour(const WitnessReader& reader);
void read_nauty_cycles(const WitnessReader& reader);

/// Names between blanks, perhaps in quotes, as `halin witness` writes them: a witness to a line.
bool starts_with_line_of_names(const WitnessReader& reader);
void read_lines_of_names(const WitnessReader& reader);

/// Takes each line `null`, `None` or `no` as a missing witness: now, and after each one that is
/// emitted. Fails on a name that is rather a piece of notation. `reader` must outlive the result.
WitnessReader guarded(const WitnessReader& reader, std::string_view example);

}  // namespace halin::detail
