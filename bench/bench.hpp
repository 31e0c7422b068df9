// The graphs that are timed, and the peers that they are timed against.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include <halin/graph.hpp>

namespace halin::bench {

constexpr std::array<std::string_view, 5> families{"halin", "wheel", "caterpillar", "d3-reducible",
                                                   "near-miss"};

/// A graph on n vertices, n even, with its labels and edges shuffled. The first three are Halin.
std::vector<Edge> edges_of(std::string_view family, Vertex n);

/// Boost's Boyer-Myrvold embedder, and a search for the face that is a leaf cycle.
bool is_halin_by_boost(Vertex n, const std::vector<Edge>& edges);

}  // namespace halin::bench

/// libplanarity's embedder, on pairs of ends: 1 if the graph is planar, 0 if not, -1 on an error.
extern "C" int embed_by_libplanarity(int vertex_count, int edge_count, const unsigned* ends);
