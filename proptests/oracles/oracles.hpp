// Second opinions. They use nothing from core or the checker, and are written to be plainly right,
// not fast: sets, searches and the definitions.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include <halin/proptests/test_graph.hpp>

namespace halin::oracle {

using proptests::TestGraph;
using Vertices = std::vector<std::size_t>;
using VertexSet = std::set<std::size_t>;
using Rotations = std::vector<Vertices>;

/// A graph from which vertices can go.
struct Sets : std::map<std::size_t, VertexSet> {
  explicit Sets(const TestGraph& graph);
  bool has_edge(std::size_t u, std::size_t v) const { return contains(u) && at(u).contains(v); }
  std::size_t degree(std::size_t v) const { return contains(v) ? at(v).size() : 0; }
  std::size_t edge_count() const;
  void add_edge(std::size_t u, std::size_t v);
  void remove_edge(std::size_t u, std::size_t v);
  void remove_vertex(std::size_t v);
  VertexSet component(std::size_t v) const;
  bool is_connected() const { return empty() || component(begin()->first).size() == size(); }
  bool is_k4() const { return size() == 4 && edge_count() == 6; }
};

// definitions.cpp

bool is_cycle(const Sets& graph, const Vertices& cycle);
bool is_hamiltonian_cycle(const Sets& graph, const Vertices& cycle);
bool is_leaf_cycle(const Sets& graph, const Vertices& cycle);
bool is_planar_embedding(const Sets& graph, const Rotations& rotations);
bool is_3_connected(const Sets& graph);
bool is_wheel(const Sets& graph);
/// Whether a graph grows from K4 by vertices that are joined to a triangle.
bool is_3_tree(Sets graph);
std::vector<Vertices> faces(const Rotations& rotations);
/// The leaves of every decomposition, by trying all cycles. Exponential.
std::set<VertexSet> leaf_sets_by_brute_force(const Sets& graph);

// planarity.cpp

/// By Boost's Boyer-Myrvold test. Nothing if the graph is not planar.
std::optional<Rotations> embedding(const TestGraph& graph);
/// The leaves of every decomposition: planar, 3-connected, and a face of m - n + 1 edges.
std::set<VertexSet> leaf_sets_by_syslo_proskurowski(const TestGraph& graph);
/// Planar, and one of the faces with more than n/2 vertices is a leaf cycle.
bool is_halin_by_fomin_thilikos(const TestGraph& graph);
bool is_dual_3_tree(const TestGraph& graph);
/// Vertex i is face i. A pair of faces has an edge for each edge that they share.
TestGraph dual(const std::vector<Vertices>& faces);
bool are_isomorphic(const Sets& first, const Sets& second);

/// The first kind of explanation that applies, and "cut-or-kuratowski" where either may be given.
std::string first_explanation(const TestGraph& graph);
/// Whether it can spare no edge and is not planar, which is Kuratowski's description.
bool is_kuratowski_graph(const TestGraph& graph);

// rules.cpp

/// p, q, r, a, b, c for D3a; p, q, r, s for D3b.
using Step = Vertices;
bool applies(const Sets& graph, const Step& step);
void take(Sets& graph, const Step& step);
std::vector<Step> steps_that_apply(const Sets& graph);
/// Takes steps until none applies, and returns them. `choose` picks a number below its argument.
std::vector<Step> reduce(Sets& graph, const std::function<std::size_t(std::size_t)>& choose);
/// Whether some order of steps reaches K4. Exponential.
bool is_d3_reducible_in_some_order(const Sets& graph);

// validator.cpp

/// halin, d3-reducible, wheel, dual-3-tree.
using Answers = std::array<bool, 4>;
/// Each from an oracle above; D3-reducibility by one order of steps.
Answers answers(const TestGraph& graph);
/// The answers for the graph of a certificate, if docs/certificate.md calls the text a valid one.
std::optional<Answers> validate(const std::string& text);

}  // namespace halin::oracle
