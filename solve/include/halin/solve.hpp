// Exact solutions on D3-reducible graphs, and the checking of other solvers' solutions on any
// graph.
//
// Weights may be negative, and are added exactly. A value is an integer if all weights are, and is
// otherwise rounded once, at the end. The functions throw std::overflow_error if a value does not
// fit its type, and std::invalid_argument if the weights are not finite or are too many or too few.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <halin/names.hpp>
#include <halin/weights.hpp>

namespace halin {

struct Solution {
  Weight value;
  std::vector<Vertex> vertices;  ///< Those of a tour in its order, and those of a set ascending.
};

// These five throw std::domain_error unless the graph is D3-reducible, and take O(n) operations on
// numbers. Each solution has been checked by its definition. That it is optimal is not certified.

/// A Hamiltonian cycle whose edges have the least total weight.
Solution cheapest_tour(const Graph& graph, const Weights& of_edges = {});

/// The number of Hamiltonian cycles, in decimal. A cycle has neither a start nor a direction.
std::string count_tours(const Graph& graph);

/// Vertices of the greatest total weight, no two of which are adjacent.
Solution maximum_independent_set(const Graph& graph, const Weights& of_vertices = {});

/// Vertices of the least total weight, such that each other vertex is adjacent to one of them.
Solution minimum_dominating_set(const Graph& graph, const Weights& of_vertices = {});

/// As few colours as possible, each as the list of its vertices.
VertexLists minimum_colouring(const Graph& graph);

/// What became of another solver's solution.
struct Assessment {
  std::string flaw;                    ///< Why it is no solution. Empty if it is one.
  std::optional<Weight> value = {};    ///< Set if it is a solution.
  std::optional<Weight> optimum = {};  ///< Set if the graph is also D3-reducible.
  std::optional<Weight> gap = {};      ///< Their difference: positive, or 0 just if it is optimal.
};

// Each of these tests a solution by its definition, on any graph, in O(n + m) operations. A false
// one is an assessment, and never an exception. `names` are for the flaw.

/// The tour may repeat its first vertex at its end.
Assessment assess_tour(const Graph& graph, const std::vector<Vertex>& tour,
                       const Weights& of_edges = {}, const Names& names = {});

Assessment assess_independent_set(const Graph& graph, const std::vector<Vertex>& set,
                                  const Weights& of_vertices = {}, const Names& names = {});

Assessment assess_dominating_set(const Graph& graph, const std::vector<Vertex>& set,
                                 const Weights& of_vertices = {}, const Names& names = {});

/// Its value is the number of lists that are not empty.
Assessment assess_colouring(const Graph& graph, const VertexLists& colours,
                            const Names& names = {});

}  // namespace halin
