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
  /// Whether the next graph has a vertex of this name, which tells an edge (0, 1) from a vertex.
  std::function<bool(std::string_view)> is_vertex;
};

/// Cycles, sets of vertices and sets of edges, in any form.
void read_vertices_or_edges(const WitnessReader& outer);
void read_rotations(const WitnessReader& outer);
void read_bags(const WitnessReader& outer);
void read_explanations(const WitnessReader& outer);

}  // namespace halin::detail
