// Graphs and witnesses in words, for the report on a fault.
#pragma once

#include <halin/detail/audit.hpp>

namespace halin::detail {

/// "[(0, 1), (1, 2)]".
std::string printed(std::span<const Edge> edges);

/// The right answer to one of the three general questions, with its evidence.
std::string truth_about(Question::Form form, const Graph& graph);

/// V, E, F and the faces, if the witness orders the neighbours of each vertex. Otherwise nothing.
std::string traced_faces(const Graph& graph, const Witness& embedding);

}  // namespace halin::detail
