// Graphs that do not depend on a seed.
#pragma once

#include <halin/graph.hpp>

namespace halin::cli {

/// One of each isomorphism class on 1 to 7 vertices; and those on 8 that degrees and the number of
/// edges do not rule out.
std::vector<Graph> small_graphs();

/// The graphs of the textbooks, on up to 40 vertices.
std::vector<Graph> named_graphs();

}  // namespace halin::cli
