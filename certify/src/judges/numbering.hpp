// From the names of a witness to the vertices of its graph.
#pragma once

#include <halin/detail/witness.hpp>

namespace halin::detail {

/// The witness with the graph's vertices. If its names fit only when they are moved by one, from
/// 0-based to 1-based or back, they are moved, with a note. Throws checker::Rejection otherwise.
Witness in_graph_vertices(Witness witness, const Names& graph_names, const Note& note);

}  // namespace halin::detail
