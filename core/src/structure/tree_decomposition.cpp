// Two constructions, which docs/algorithms.md proves: width 3 from the plane tree of a Halin graph,
// and width 4 from the trace of any D3-reducible graph.
#include <algorithm>
#include <limits>

#include <halin/detail/edge_tracker.hpp>
#include <halin/structure.hpp>

#include "structure/rooted_tree.hpp"
#include "witnesses/plane_graph.hpp"

namespace halin {
namespace {

using BagNumber = std::uint32_t;
constexpr BagNumber no_bag = std::numeric_limits<BagNumber>::max();

// Adds a bag of the distinct `vertices`, joined to those of `neighbours` that exist.
BagNumber add_bag(TreeDecomposition& result, std::initializer_list<Vertex> vertices,
                  std::initializer_list<BagNumber> neighbours) {
  std::array<Vertex, 5> bag{};
  std::size_t size = 0;
  for (const Vertex v : vertices) {
    if (std::count(bag.begin(), bag.begin() + size, v) == 0) bag[size++] = v;
  }
  const auto number = static_cast<BagNumber>(result.bags.size());
  result.bags.push_back({bag.data(), size});
  result.width = std::max(result.width, size - 1);
  for (const BagNumber neighbour : neighbours) {
    if (neighbour != no_bag) result.tree.push_back({neighbour, number});
  }
  return number;
}

// A run of subtrees under v meets the rest of the graph only in v and its first and last leaves.
TreeDecomposition of_halin_graph(const Decomposition& decomposition) {
  struct Run {
    Vertex first, last;
    BagNumber bag = no_bag;  // Holds all three, if the run is more than a leaf.
    bool is_empty = true;
  };
  detail::RootedTree tree(decomposition);
  tree.root_at(tree.parent(decomposition.leaf_cycle[0]));  // So that no run wraps around.
  std::vector<Run> runs(decomposition.tree.size() + 1);
  TreeDecomposition result;
  for (const Vertex child : tree.bottom_up()) {
    const Vertex v = tree.parent(child);
    Run added = runs[child].is_empty ? Run{child, child, no_bag, false} : runs[child];
    if (added.bag != no_bag)
      added.bag = add_bag(result, {v, child, added.first, added.last}, {added.bag});
    Run& run = runs[v];
    if (run.is_empty) {
      run = added;
      continue;
    }
    run.bag = add_bag(result, {v, run.first, run.last, added.first}, {run.bag});
    if (added.bag != no_bag) {
      run.bag = add_bag(result, {v, run.first, added.first, added.last}, {run.bag, added.bag});
    }
    run.last = added.last;
  }
  return result;
}

// Each edge is represented by one of its original ends. The port of a vertex is a bag with the
// representatives of its three edges, through which all that has been merged into it is attached.
class PortBuilder {
 public:
  explicit PortBuilder(const Reduction& reduction)
      : tracker_(reduction.vertex_count(), detail::PlaneGraph(reduction).edges()),
        ports_(reduction.vertex_count(), no_bag) {
    for (const Edge edge : tracker_.original()) representative_.push_back(edge.u);
  }

  void operator()(const TriangleStep& step) {
    const auto [p, q, r, a, b, c] = step;
    const Vertex pq = of(p, q), qr = of(q, r), rp = of(r, p);
    const Vertex pa = of(p, a), qb = of(q, b), rc = of(r, c);
    const BagNumber first = add_bag(result_, {pq, rp, qr, pa, qb}, {port(p), port(q)});
    ports_[p] = add_bag(result_, {rp, qr, pa, qb, rc}, {first, port(r)});
    tracker_.apply(step);
  }

  void operator()(const PathStep& step) {
    const auto [p, q, r, s] = step;
    const Vertex pa = representative_[tracker_.third_edge(p, q, s)];
    const Vertex pq = of(p, q), qr = of(q, r);
    const BagNumber at_p = add_bag(result_, {pa, of(p, s), pq, s}, {port(p)});
    const BagNumber at_q = add_bag(result_, {pq, of(q, s), qr, s}, {port(q)});
    ports_[p] = add_bag(result_, {pa, pq, qr, s}, {at_p, at_q});
    representative_[tracker_.edge(p, s)] = s;
    tracker_.apply(step);
  }

  TreeDecomposition finish(const detail::K4& k4) {
    const auto [a, b, c, d] = k4;
    const Vertex ac = of(a, c), ad = of(a, d), bc = of(b, c), bd = of(b, d);
    const BagNumber first = add_bag(result_, {of(a, b), ac, ad, bc, bd}, {port(a), port(b)});
    add_bag(result_, {of(c, d), ac, ad, bc, bd}, {first, port(c), port(d)});
    return std::move(result_);
  }

 private:
  Vertex of(Vertex v, Vertex w) const { return representative_[tracker_.edge(v, w)]; }

  BagNumber port(Vertex v) {
    if (ports_[v] != no_bag) return ports_[v];
    const auto [x, y, z] = tracker_.edges(v);
    return add_bag(result_, {v, representative_[x], representative_[y], representative_[z]}, {});
  }

  detail::EdgeTracker tracker_;
  std::vector<Vertex> representative_;
  std::vector<BagNumber> ports_;
  TreeDecomposition result_;
};

}  // namespace

TreeDecomposition tree_decomposition(const Reduction& reduction) {
  if (const std::vector<Decomposition> all = decompositions(reduction); !all.empty()) {
    return of_halin_graph(all.front());
  }
  PortBuilder builder(reduction);
  for (const Step& step : reduction.trace()) std::visit(builder, step);
  return builder.finish(detail::k4_of(reduction));
}

}  // namespace halin
