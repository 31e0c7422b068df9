// Reading other programs' witnesses, in whatever form they come.
#pragma once

#include <functional>

#include <halin/detail/input.hpp>
#include <halin/detail/witness.hpp>

namespace halin::detail {

/// What the readers of witnesses work with.
struct WitnessReader {
  Input& input;
  std::function<void(Witness)> emit;
  std::function<const NamedGraph*()> next_graph;  ///< Null if none is left.
  /// Whether that graph has a vertex of this name, which tells an edge (0, 1) from a vertex.
  std::function<bool(std::string_view)> is_vertex;
  /// Makes the graph with this number the next one, if it is still to come.
  std::function<void(std::uint64_t)> skip_to = [](std::uint64_t) {};
};

/// What a word such as yes, False or 0 answers.
std::optional<bool> answer_in(std::string_view word);

// Each throws ReadError for a notation that it does not know. That is no false witness.
void read_decompositions(const WitnessReader& outer);
void read_hamiltonian_cycles(const WitnessReader& outer);
void read_subgraphs(const WitnessReader& outer);
void read_rotations(const WitnessReader& outer);
void read_planarity_witnesses(const WitnessReader& outer);
void read_bags(const WitnessReader& outer);
void read_rectangles(const WitnessReader& outer);
void read_explanations(const WitnessReader& outer);

// These also take the output of `halin solve`.
void read_tour_solutions(const WitnessReader& outer);
void read_colourings(const WitnessReader& outer);

/// If the graph `is_for_pace`, a column of numbers may start with their count.
void read_vertex_sets(const WitnessReader& outer, std::string_view problem, bool is_for_pace);

}  // namespace halin::detail
