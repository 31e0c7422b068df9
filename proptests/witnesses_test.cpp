// Each witness, by its definition and against Boost's embedding.
#include "properties.hpp"

namespace halin::proptests {
namespace {

using oracle::Sets;
using oracle::VertexSet;
using oracle::Vertices;

std::vector<Vertices> faces_by_boost(const TestGraph& graph) {
  return oracle::faces(oracle::embedding(graph).value_or(oracle::Rotations{}));
}

// Each list turned so that it starts with its least vertex.
std::vector<Vertices> normal(std::vector<Vertices> cycles, bool is_mirrored = false) {
  for (Vertices& cycle : cycles) {
    if (is_mirrored) std::ranges::reverse(cycle);
    std::rotate(cycle.begin(), std::ranges::min_element(cycle), cycle.end());
  }
  return cycles;
}

RC_GTEST_PROP(Witnesses, DecompositionsAreThoseOfSysloAndProskurowski, (const TestGraph& graph)) {
  const Reduction reduction = reduce(to_core(graph));
  const std::set<VertexSet> expected = oracle::leaf_sets_by_syslo_proskurowski(graph);
  RC_ASSERT(leaf_sets(reduction) == expected);
  RC_ASSERT(decompositions(reduction).size() == expected.size());
  for (const Decomposition& found : decompositions(reduction)) {
    const Vertices cycle = from_core(found.leaf_cycle);
    RC_ASSERT(oracle::is_leaf_cycle(Sets(graph), cycle));
    Sets whole(from_core(graph.vertex_count, found.tree));
    for (std::size_t i = 0; i < cycle.size(); ++i)
      whole.add_edge(cycle[i], cycle[(i + 1) % cycle.size()]);
    RC_ASSERT(whole == Sets(graph) && found.tree.size() + cycle.size() == graph.edges.size());
  }
}

RC_GTEST_PROP(Witnesses, TheCycleIsHamiltonian, ()) {
  const TestGraph graph = *members();
  RC_ASSERT(oracle::is_hamiltonian_cycle(Sets(graph),
                                         from_core(hamiltonian_cycle(reduce(to_core(graph))))));
}

RC_GTEST_PROP(Witnesses, TheEmbeddingIsBoostsOrItsMirrorImage, ()) {
  const TestGraph graph = *members();
  const oracle::Rotations ours = normal(from_core(embedding(reduce(to_core(graph)))));
  const oracle::Rotations boosts = oracle::embedding(graph).value_or(oracle::Rotations{});
  RC_ASSERT(ours == normal(boosts) || ours == normal(boosts, true));
}

RC_GTEST_PROP(Witnesses, TheFacesAreTheEmbeddingsAndIncludeEveryTriangle, ()) {
  const TestGraph graph = *members();
  const Reduction reduction = reduce(to_core(graph));
  const std::vector<Vertices> ours = normal(from_core(faces(reduction)));
  RC_ASSERT(
      std::ranges::is_permutation(ours, normal(oracle::faces(from_core(embedding(reduction))))));
  std::set<VertexSet> corners;
  for (const Vertices& face : ours) corners.emplace(face.begin(), face.end());
  const Sets sets(graph);
  for (const auto& edge : graph.edges) {
    for (const std::size_t w : sets.at(edge.first)) {
      if (sets.has_edge(edge.second, w)) RC_ASSERT(corners.contains({edge.first, edge.second, w}));
    }
  }
}

RC_GTEST_PROP(Structure, TheTreeDecompositionIsOneOfWidth3Or4, ()) {
  const TestGraph graph = *members();
  const TreeDecomposition found = tree_decomposition(reduce(to_core(graph)));
  const Sets tree(from_core(found.bags.size(), found.tree));
  RC_ASSERT(tree.is_connected() && found.tree.size() + 1 == tree.size());

  std::vector<VertexSet> bags_of(graph.vertex_count);
  std::size_t largest = 0;
  for (std::size_t i = 0; i < found.bags.size(); ++i) {
    for (const Vertex v : found.bags[i]) RC_ASSERT(bags_of.at(v).insert(i).second);
    largest = std::max(largest, found.bags[i].size());
  }
  RC_ASSERT(found.width + 1 == largest);
  RC_ASSERT(found.width <= (oracle::is_halin_by_fomin_thilikos(graph) ? 3U : 4U));
  for (const VertexSet& bags : bags_of) {  // A forest is connected if it has one edge too few.
    const auto is_inside = [&](Edge edge) {
      return bags.contains(edge.u) && bags.contains(edge.v);
    };
    RC_ASSERT(std::ranges::count_if(found.tree, is_inside) + 1 == std::ssize(bags));
  }
  for (const auto& edge : graph.edges) {
    RC_ASSERT(std::ranges::any_of(bags_of[edge.first],
                                  [&](std::size_t i) { return bags_of[edge.second].contains(i); }));
  }
}

RC_GTEST_PROP(Structure, TheDualIsWheelsGluedOnTriangles, ()) {
  const TestGraph graph = *members();
  const Reduction reduction = reduce(to_core(graph));
  const Dual found = dual(reduction);
  const std::vector<Vertices> wheels = from_core(found.wheels);
  const TestGraph no_edges{found.graph.vertex_count(), {}};

  Sets glued(no_edges);
  std::vector<Sets> parts;
  std::size_t vertices = 0;
  for (const Vertices& wheel : wheels) {
    Sets& part = parts.emplace_back(no_edges);
    for (std::size_t i = 1; i < wheel.size(); ++i) {
      for (const std::size_t other : {wheel[0], wheel[i % (wheel.size() - 1) + 1]}) {
        part.add_edge(wheel[i], other);
        glued.add_edge(wheel[i], other);
      }
    }
    std::erase_if(part, [](const auto& v) { return v.second.empty(); });
    RC_ASSERT(part.size() == wheel.size() && oracle::is_wheel(part));
    vertices += wheel.size();
  }

  Sets tree(TestGraph{wheels.size(), {}});
  std::set<VertexSet> triangles;
  for (const Gluing& gluing : found.gluings) {
    RC_ASSERT(triangles.emplace(gluing.triangle.begin(), gluing.triangle.end()).second);
    for (const std::size_t wheel : gluing.wheels)
      RC_ASSERT(oracle::is_cycle(parts.at(wheel), from_core(gluing.triangle)));
    tree.add_edge(gluing.wheels[0], gluing.wheels[1]);
  }
  RC_ASSERT(tree.is_connected() && found.gluings.size() + 1 == wheels.size());
  RC_ASSERT(vertices == glued.size() + 3 * found.gluings.size());  // They share nothing else.
  RC_ASSERT(glued == Sets(from_core(found.graph)));

  // A face of a 3-connected graph is known by its corners, so Boost's can be put in our order.
  const std::vector<Vertices> ours = from_core(faces(reduction));
  std::vector<Vertices> boosts(ours.size());
  for (const Vertices& face : faces_by_boost(graph)) {
    const auto same = std::ranges::find_if(
        ours, [&](const Vertices& it) { return std::ranges::is_permutation(it, face); });
    boosts.at(static_cast<std::size_t>(same - ours.begin())) = face;
  }
  RC_ASSERT(glued == Sets(oracle::dual(boosts)));
}

RC_GTEST_PROP(Structure, EachEdgeHasASeparator, ()) {
  const TestGraph graph = *members();
  Sets unseparated(graph);
  for (const Separator& separator : separators(reduce(to_core(graph)))) {
    const Edge edge = separator.edge;
    RC_ASSERT(unseparated.has_edge(edge.u, edge.v));
    unseparated.remove_edge(edge.u, edge.v);
    Sets rest(graph);
    rest.remove_edge(edge.u, edge.v);
    for (const Vertex v : separator.vertices) rest.remove_vertex(v);
    RC_ASSERT(rest.contains(edge.v) && !rest.component(edge.u).contains(edge.v));
  }
  RC_ASSERT(unseparated.edge_count() == 0U);
}

}  // namespace
}  // namespace halin::proptests
