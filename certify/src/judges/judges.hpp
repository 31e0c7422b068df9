// Each judge tests a witness by its definition, on any graph. It returns what was
// proved, or throws checker::Rejection with the evidence. The witness has the graph's vertices.
#pragma once

#include <halin/detail/arcs.hpp>
#include <halin/detail/witness.hpp>

#include "checker/steps.hpp"

namespace halin::detail {

std::string judge_decomposition(const checker::Graph& graph, const Witness& witness);
std::string judge_hamiltonian_cycle(const checker::Graph& graph, const Witness& witness);
std::string judge_embedding(const checker::Graph& graph, const Witness& witness);
std::string judge_tree_decomposition(const checker::Graph& graph, const Witness& witness);
std::string judge_kuratowski(const checker::Graph& graph, const Witness& witness, const Note& note);
std::string judge_rectangles(const checker::Graph& graph, const Witness& witness);
std::string judge_explanation(const checker::Graph& graph, const Witness& witness);

/// The faces of a witness that is a planar embedding.
checker::Lists require_embedding(const checker::Graph& graph, const Witness& witness);

/// For each edge of the graph, whether it is among `edges`, all of which must be edges.
std::vector<bool> require_edges(const checker::Graph& graph, const std::vector<Edge>& edges);

}  // namespace halin::detail
