// The steps of checking a certificate. checker.cpp runs them, and does step 5, compare, itself.
#pragma once

#include <algorithm>
#include <array>

#include "graph.hpp"
#include "require.hpp"

namespace halin::checker {

using Answer = bool Verdict::*;
constexpr std::array<std::pair<std::string_view, Answer>, 4> verdict_keys{
    {{"halin", &Verdict::halin},
     {"d3-reducible", &Verdict::d3_reducible},
     {"wheel", &Verdict::wheel},
     {"dual-3-tree", &Verdict::dual_3_tree}}};

inline Answer answer_about(std::string_view name) {
  const auto is_named = [name](const auto& key) { return key.first == name; };
  const auto* const found = std::ranges::find_if(verdict_keys, is_named);
  expect(found != verdict_keys.end(), "unknown class");
  return found->second;
}

struct Step {
  bool is_triangle = false;            // D3a; otherwise D3b.
  std::array<std::uint32_t, 6> items;  // In a trace: p, q, r, a, b, c; or p, q, r, s.

  std::size_t size() const { return is_triangle ? 6 : 4; }
};

struct Witnesses {
  std::optional<std::vector<Vertex>> leaf_cycle, hamiltonian_cycle;
  std::optional<Lists> embedding;
};

struct Certificate {
  Graph graph;
  bool has_labels = false;
  std::vector<Step> trace;
  Verdict claimed;
  Witnesses witnesses;
  std::uint64_t vertices_used = 0;  // One more than the highest vertex anywhere in it.
};

inline Vertex vertex_count(std::uint64_t n, const Options& options) {
  expect<PastLimit>(n <= options.max_vertices, n, " vertices exceed the limit");
  return static_cast<Vertex>(n);
}

// 1. Parse. What comes back is well formed, but may be false in every way.
class Json;
Certificate next_certificate(Json& json, const Options& options);

// 2. Replay. Requires that each step applies to the simple graph, and that none is left to apply.
using K4 = std::array<std::array<Dart, 4>, 4>;  // Entry [i][j] is the dart from corner i to j.
struct History {
  std::vector<Step> steps;  // As darts: pq, qr, rp, pa, qb, rc; or pq, qr, ps, qs, rs.
  std::optional<K4> k4;     // The kernel, if it is that.
};
History replay(const Graph& graph, const std::vector<Step>& trace);

// 3. Reverse. Proposes an embedding and a Hamiltonian cycle, for step 4 to test.
std::pair<Lists, std::vector<Vertex>> reverse(const Graph& graph, const K4& k4,
                                              const std::vector<Step>& steps);

// 4. The definitions. They work on any simple graph, given vertices in range.
void require_hamiltonian_cycle(const Graph& graph, std::span<const Vertex> cycle);
void require_leaf_cycle(const Graph& graph, std::span<const Vertex> cycle);
Lists require_planar_embedding(const Graph& graph, const Lists& rotations);  // Returns the faces.

// 6. Bind. Reads the graph after line `line` of a file, if there is one, and compares it by name.
std::optional<Graph> read_graph(std::istream& in, std::size_t& line, const Options& options);
void require_same_graph(const Graph& certified, Graph from_file);

// Steps 2 to 6. `bind`, if it is set, is step 6.
struct Outcome {
  std::optional<Verdict> proved;
  std::string reason;  // What is proved, or why nothing is.
};
using Bind = std::function<void(const Graph&)>;
Outcome judge(Certificate certificate, const Bind& bind);

Result result_of(const Outcome& outcome, std::size_t certificate_number);

}  // namespace halin::checker
