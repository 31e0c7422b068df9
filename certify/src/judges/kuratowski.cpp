// A Kuratowski subgraph is a subdivision of K5 or of K3,3. Boost's often have pendant edges too,
// which are pruned; what is left must be exact.
#include <set>

#include "judges/judges.hpp"

namespace halin::detail {
namespace {

using checker::Dart;
using checker::require;

class Subgraph {
 public:
  Subgraph(const checker::Graph& graph, std::vector<bool> has_edge)
      : graph_(graph),
        has_edge_(std::move(has_edge)),
        degree_(graph.vertex_count),
        all_(graph.vertex_count) {
    for (Dart dart = 0; dart < graph.tail.size(); ++dart) {
      if (!has_edge_[dart / 2]) continue;
      ++degree_[graph.tail[dart]];
      all_[graph.tail[dart]] ^= dart;
    }
  }

  void prune_pendant_edges(const Note& note) {
    for (Vertex start = 0; start < graph_.vertex_count; ++start) {
      for (Vertex v = start; degree_[v] == 1;) {
        const Dart dart = all_[v];
        note("pendant", checker::message("pendant edges, such as ",
                                         graph_.show(v, graph_.head(dart)), ", are left out"));
        remove(dart);
        v = graph_.head(dart);
      }
    }
  }

  std::vector<Vertex> branch_vertices() const {
    std::vector<Vertex> branches;
    for (Vertex v = 0; v < graph_.vertex_count; ++v) {
      if (degree_[v] > 2) branches.push_back(v);
    }
    return branches;
  }

  // Removes each path that leaves the branch vertex v, and returns the other ends.
  std::vector<Vertex> take_paths(Vertex v, const std::set<Vertex>& branches) {
    std::vector<Vertex> ends;
    for (Dart dart : graph_.darts[v]) {
      if (!has_edge_[dart / 2]) continue;
      for (remove(dart); !branches.contains(graph_.head(dart)); remove(dart))
        dart = all_[graph_.head(dart)];
      ends.push_back(graph_.head(dart));
    }
    return ends;
  }

  Vertex degree(Vertex v) const { return degree_[v]; }

 private:
  void remove(Dart dart) {
    has_edge_[dart / 2] = false;
    for (const Dart side : {dart, checker::twin(dart)}) {
      --degree_[graph_.tail[side]];
      all_[graph_.tail[side]] ^= side;
    }
  }

  const checker::Graph& graph_;
  std::vector<bool> has_edge_;
  std::vector<Vertex> degree_;
  std::vector<Dart> all_;  // The XOR of a vertex's darts.
};

constexpr std::string_view refusal = "it is not a subdivision of K5 or K3,3: ";

}  // namespace

std::string judge_kuratowski(const checker::Graph& graph, const Witness& witness,
                             const Note& note) {
  require(witness.edges.has_value(), refusal, "it lists no edges");
  Subgraph subgraph(graph, require_edges(graph, *witness.edges));
  subgraph.prune_pendant_edges(note);
  const std::vector<Vertex> listed = subgraph.branch_vertices();
  const bool is_k5 = listed.size() == 5;
  require(is_k5 || listed.size() == 6, refusal, "it has ", listed.size(),
          " branch vertices, not 5 or 6");
  for (const Vertex v : listed) {
    require(subgraph.degree(v) == (is_k5 ? 4 : 3), refusal, "it has ", listed.size(),
            " branch vertices, and vertex ", graph.show(v), " has degree ", subgraph.degree(v),
            " in it");
  }

  const std::set<Vertex> branches(listed.begin(), listed.end());
  std::set<std::pair<Vertex, Vertex>> joined;
  for (const Vertex v : listed) {
    for (const Vertex w : subgraph.take_paths(v, branches)) {
      require(v != w, refusal, "a path leads from vertex ", graph.show(v), " back to it");
      require(joined.emplace(v, w).second, refusal, "two paths join ", graph.show(v), " and ",
              graph.show(w));
    }
  }
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    require(subgraph.degree(v) == 0, refusal, "vertex ", graph.show(v),
            " is on a cycle of its own");
  }
  // Of the two simple cubic graphs on six vertices, the prism has a triangle and K3,3 has none.
  for (const auto& [u, v] : joined) {
    for (const Vertex w : listed) {
      require(is_k5 || !joined.contains({u, w}) || !joined.contains({v, w}), refusal,
              "the branch vertices ", graph.show(u), ", ", graph.show(v), " and ", graph.show(w),
              " form a triangle");
    }
  }
  return is_k5 ? "planar=no subdivision=K5" : "planar=no subdivision=K3,3";
}

}  // namespace halin::detail
