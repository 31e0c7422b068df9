// Exact treewidth, by an order of elimination. Safe rules eliminate most vertices of a sparse
// graph, and a search over all subsets orders what is left.
#include <algorithm>
#include <bit>
#include <set>

#include "truth.hpp"

namespace halin::detail {
namespace {

constexpr std::size_t most_searched = 14;

// Eliminating a vertex joins its neighbours to each other, and removes it.
class Elimination {
 public:
  explicit Elimination(const Graph& graph)
      : neighbours_(graph.vertex_count()), place_(graph.vertex_count()) {
    for (const auto [u, v] : graph.edges()) {
      neighbours_[u].insert(v);
      neighbours_[v].insert(u);
    }
    for (Vertex v = 0; v < neighbours_.size(); ++v) left_.insert(v);
  }

  const std::set<Vertex>& left() const { return left_; }
  const std::set<Vertex>& neighbours(Vertex v) const { return neighbours_[v]; }

  // The neighbours of v stay as they are now, and with v they are its bag.
  void eliminate(Vertex v) {
    for (const Vertex w : neighbours_[v]) {
      neighbours_[w].insert(neighbours_[v].begin(), neighbours_[v].end());
      neighbours_[w].erase(w);
      neighbours_[w].erase(v);
    }
    place_[v] = neighbours_.size() - left_.size();
    left_.erase(v);
    last_ = v;
  }

  // Whether the neighbours of v, apart from `spared`, are joined to each other.
  bool is_simplicial(Vertex v, Vertex spared) const {
    return std::ranges::all_of(neighbours_[v], [&](Vertex x) {
      return x == spared || std::ranges::all_of(neighbours_[v], [&](Vertex y) {
               return y == spared || y == x || neighbours_[x].contains(y);
             });
    });
  }

  // The bag of a vertex hangs from that of its first neighbour to go, or else from the last bag.
  TreeDecomposition decomposition() const {
    TreeDecomposition found;
    for (Vertex v = 0; v < neighbours_.size(); ++v) {
      std::vector<Vertex> bag(neighbours_[v].begin(), neighbours_[v].end());
      const auto parent = std::ranges::min_element(bag, {}, [&](Vertex w) { return place_[w]; });
      if (v != last_) found.tree.push_back({v, bag.empty() ? last_ : *parent});
      found.width = std::max(found.width, bag.size());
      bag.push_back(v);
      found.bags.push_back(bag);
    }
    return found;
  }

 private:
  std::vector<std::set<Vertex>> neighbours_;
  std::vector<std::size_t> place_;
  std::set<Vertex> left_;
  Vertex last_ = 0;
};

// The rules of Bodlaender, Koster and van den Eijkhof. A simplicial vertex can always go first. So
// can one that is simplicial but for one neighbour, if its degree is a lower bound on the width.
// What is left is a minor of the graph, so its least degree is such a bound.
void eliminate_safe_vertices(Elimination& graph) {
  std::size_t lower_bound = 0;
  const auto degree = [&graph](Vertex v) { return graph.neighbours(v).size(); };
  for (std::size_t before = 0; !graph.left().empty() && graph.left().size() != before;) {
    before = graph.left().size();
    lower_bound = std::max(lower_bound, degree(std::ranges::min(graph.left(), {}, degree)));
    for (const Vertex v : std::vector(graph.left().begin(), graph.left().end())) {
      const auto can_spare = [&](Vertex w) { return graph.is_simplicial(v, w); };
      if (can_spare(v) ||
          (degree(v) <= lower_bound && std::ranges::any_of(graph.neighbours(v), can_spare))) {
        lower_bound = std::max(lower_bound, degree(v));
        graph.eliminate(v);
      }
    }
  }
}

// The degree of v once the set `gone` is eliminated: the others that it reaches through that set.
int degree_after(const std::vector<unsigned>& rows, unsigned gone, unsigned v) {
  unsigned reached = rows[v], passed = 0;
  while (const unsigned fresh = reached & gone & ~passed) {
    const auto w = static_cast<unsigned>(std::countr_zero(fresh));
    reached |= rows[w];
    passed |= 1U << w;
  }
  return std::popcount(reached & ~gone & ~(1U << v));
}

void eliminate_by_search(Elimination& graph) {
  const std::vector<Vertex> left(graph.left().begin(), graph.left().end());
  std::vector<unsigned> rows(left.size());
  for (unsigned i = 0; i < left.size(); ++i) {
    for (unsigned j = 0; j < left.size(); ++j)
      rows[i] |= graph.neighbours(left[i]).contains(left[j]) ? 1U << j : 0;
  }
  // For each set that is gone, the least width with which the rest can go, and who goes next.
  const unsigned all = (1U << left.size()) - 1;
  std::vector<std::pair<int, unsigned>> best(all + 1);
  for (unsigned gone = all; gone-- > 0;) {
    best[gone] = {most_searched, 0};
    for (unsigned v = 0; v < left.size(); ++v) {
      if ((gone >> v & 1U) != 0) continue;
      const int width = std::max(degree_after(rows, gone, v), best[gone | 1U << v].first);
      best[gone] = std::min(best[gone], {width, v});
    }
  }
  for (unsigned gone = 0; gone != all; gone |= 1U << best[gone].second)
    graph.eliminate(left[best[gone].second]);
}

}  // namespace

std::optional<TreeDecomposition> least_tree_decomposition(const Graph& graph) {
  Elimination elimination(graph);
  eliminate_safe_vertices(elimination);
  if (elimination.left().size() > most_searched) return std::nullopt;
  eliminate_by_search(elimination);
  TreeDecomposition found = elimination.decomposition();
  require_own_witness(verify_tree_decomposition(graph, found));
  return found;
}

}  // namespace halin::detail
