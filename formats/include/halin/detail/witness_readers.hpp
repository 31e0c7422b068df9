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

}  // namespace halin::detail
