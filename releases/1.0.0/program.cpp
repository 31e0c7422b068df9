// A program written against release 1.0.0. It names everything that its public headers declare, and
// prints only what their contracts fix. If it stops compiling, the change is at fault, not this.
#include <algorithm>
#include <iostream>
#include <sstream>

#include <boost/graph/adjacency_list.hpp>

#include <halin/boost.hpp>
#include <halin/checker.hpp>
#include <halin/drawing.hpp>
#include <halin/generate.hpp>
#include <halin/graph.hpp>
#include <halin/halin.hpp>
#include <halin/hooks.hpp>
#include <halin/proptests.hpp>
#include <halin/proptests/test_graph.hpp>
#include <halin/recognize.hpp>
#include <halin/reduction.hpp>
#include <halin/structure.hpp>
#include <halin/witnesses.hpp>

namespace {

void show(const char* what, const auto&... values) {
  std::cout << what;
  ((std::cout << ' ' << values), ...);
  std::cout << '\n';
}

template <class Error>
bool throws(const auto& work) {
  try {
    work();
  } catch (const Error&) {
    return true;
  }
  return false;
}

halin::Graph prism() {
  return {6, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}, {0, 3}, {1, 4}, {2, 5}}};
}

void use_graph() {
  const std::vector<halin::Edge> edges{{2, 0}, {0, 1}, {0, 2}};
  const halin::Graph path(3, edges);
  const std::span<const halin::Edge> kept = path.edges();
  show("graph", path.vertex_count(), path.edge_count(), kept[0].u, kept[0].v, kept[1] == edges[1]);
  show("limits", halin::Graph().vertex_count(), halin::Graph::max_vertices, sizeof(halin::Vertex));
  show("loop", throws<std::invalid_argument>([] { return halin::Graph(2, {{1, 1}}); }));
  halin::VertexLists lists({2, 1, 0}, {2, 3});
  lists.push_back(std::vector<halin::Vertex>{0});
  show("lists", lists.size(), lists[0][1], lists == halin::adjacency(path));
}

void use_reduction() {
  const halin::Reduction reduction = halin::reduce(prism());
  const halin::Kernel& kernel = reduction.kernel();
  show("kernel", reduction.vertex_count(), kernel.vertices.size(), kernel.edge_count,
       kernel.is_k4(), halin::kernel_graph(prism(), reduction).edge_count());
  const std::span<const halin::Step> trace = reduction.trace();
  const auto [p, q, r, a, b, c] = std::get<halin::TriangleStep>(trace[0]);
  show("trace", trace.size(), p + q + r + a + b + c);
  int undone = 0;
  const auto count = [&undone](const auto& /*step*/) { ++undone; };
  static_assert(halin::StepVisitor<decltype(count)>);
  halin::reverse(reduction, count);
  show("reverse", undone);
}

void use_hooks() {
  const auto triangle = [](const halin::TriangleStep& it) { return it.p != it.q && it.a != it.c; };
  const auto path = [](const halin::PathStep& it) { return it.p != it.r && it.q != it.s; };
  const auto size = [](const halin::Kernel& kernel) { return kernel.vertices.size(); };
  static_assert(halin::TriangleHook<decltype(triangle)> && halin::PathHook<decltype(path)> &&
                halin::Finalizer<decltype(size)>);
  const halin::Hooks hooks{triangle, path, size};
  static_assert(requires { hooks.triangle, hooks.path, hooks.finalizer; });
  show("hooks", halin::reduce(prism(), hooks),
       halin::reduce(prism(), halin::Hooks{halin::veto, halin::allow, size}));
}

void use_recognize() {
  const halin::Verdict verdict = halin::classify(halin::reduce(prism()));
  const auto [is_halin, is_d3_reducible, is_wheel, is_dual_3_tree] = verdict;
  show("verdict", is_halin, is_d3_reducible, is_wheel, is_dual_3_tree,
       verdict[halin::GraphClass::wheel],
       verdict == halin::Verdict{.halin = true, .d3_reducible = true, .dual_3_tree = true});
  show("recognisers", halin::is_halin(prism()), halin::is_d3_reducible(prism()),
       halin::is_wheel(prism()), halin::is_dual_3_tree(prism()));
  static_assert(halin::may_be_d3_reducible(6, 9) && !halin::may_be_d3_reducible(6, 11));
}

void use_witnesses_and_structure() {
  const halin::Reduction reduction = halin::reduce(prism());
  const std::vector<halin::Decomposition> all = halin::decompositions(reduction);
  show("witnesses", all.size(), all[0].leaf_cycle.size(), all[0].tree.size(),
       halin::hamiltonian_cycle(reduction).size(), halin::embedding(reduction).size(),
       halin::faces(reduction).size());
  show("none", throws<std::domain_error>([] { halin::embedding(halin::reduce({})); }));
  const halin::TreeDecomposition bags = halin::tree_decomposition(reduction);
  show("bags", bags.width, bags.bags.size() - bags.tree.size());
  const halin::Dual dual = halin::dual(reduction);
  const halin::Gluing& gluing = dual.gluings.at(0);
  show("dual", dual.graph.edge_count(), dual.wheels.size(), gluing.wheels[0] + gluing.wheels[1],
       gluing.triangle.size());
  const std::vector<halin::Separator> separators = halin::separators(reduction);
  show("separators", separators.size(), separators[0].edge.u != separators[0].vertices[1]);
}

void use_drawing() {
  const halin::Reduction reduction = halin::reduce(prism());
  for (const halin::Drawing& drawing :
       {halin::lombardi_drawing(reduction),
        halin::radial_drawing(halin::decompositions(reduction)[0])}) {
    const auto is_inside = [](halin::Point it) { return it.x * it.x + it.y * it.y < 1.001; };
    const halin::Arc& arc = drawing.edges.at(0);
    const auto is_outer = [&](halin::Circle it) { return it.radius == 1 && is_inside(it.centre); };
    show("drawing", std::ranges::count_if(drawing.vertices, is_inside), drawing.edges.size(),
         arc.edge.u != arc.edge.v && is_inside(arc.through),
         std::ranges::count_if(drawing.packing, is_outer));
  }
}

void use_generate() {
  using enum halin::GraphClass;
  static_assert(halin::has_member(wheel, 5) && !halin::has_member(dual_3_tree, 5));
  for (const halin::GraphClass graph_class : {halin, d3_reducible, wheel, dual_3_tree}) {
    std::size_t members = 0;
    halin::for_each_member(graph_class, 10, [&](const halin::Graph& /*graph*/) { ++members; });
    const halin::Graph graph = halin::random_member(graph_class, 12, 7);
    std::ostringstream edges;
    for (const auto [u, v] : graph.edges()) edges << ',' << u << '-' << v;
    show("members", static_cast<int>(graph_class), members, edges.str());
  }
}

void use_boost() {
  using G = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS>;
  static_assert(halin::BoostGraph<G> && !halin::BoostGraph<halin::Graph> &&
                !halin::BoostGraph<boost::adjacency_list<>>);
  G g;
  std::vector<halin::BoostVertex<G>> v(6);
  for (auto& vertex : v) vertex = add_vertex(g);
  const halin::Graph source = prism();
  for (const halin::Edge edge : source.edges()) add_edge(v[edge.u], v[edge.v], g);

  const halin::BoostCopy copy(g);
  show("copy", copy.number(v[2]), copy.descriptor(3) == v[3],
       copy.descriptors(std::vector<halin::Vertex>{1}).size(),
       copy.descriptors(halin::adjacency(copy.graph())).size());
  show("boost", halin::classify(g).halin, halin::is_halin(g), halin::is_d3_reducible(g),
       halin::is_wheel(g), halin::is_dual_3_tree(g));
  const halin::BoostDecomposition<G> decomposition = halin::decompositions(g).at(0);
  const halin::BoostEmbedding<G> embedding = halin::embedding(g);
  const std::vector<halin::BoostEdge<G>> around = get(embedding, v[0]);
  put(embedding, v[1], {});
  show("boost witnesses", decomposition.leaf_cycle.size(), decomposition.tree.size(),
       halin::hamiltonian_cycle(g).size(), halin::faces(g).size(), around.size(),
       embedding[v[1]].size());
  const halin::BoostTreeDecomposition<G> bags = halin::tree_decomposition(g);
  const halin::BoostSeparator<G> separator = halin::separators(g).at(0);
  show("boost structure", bags.width, bags.bags.size() - bags.tree.size(),
       separator.edge.first != separator.vertices[0], halin::dual(g).graph.vertex_count());
}

void use_checker() {
  const std::string k4 =
      R"({"format":"halin-certificate","version":1,"trace":[],"graph":{"vertices":4,)"
      R"("edges":[[0,1],[0,2],[0,3],[1,2],[1,3],[2,3]]},"verdict":{"halin":true,)"
      R"("d3-reducible":true,"wheel":true,"dual-3-tree":true}})";
  std::istringstream certificates(k4 + k4);
  std::istringstream graphs("C~\nC^\n");
  const halin::checker::Options options{.graphs = &graphs,
                                        .certificates_name = "a",
                                        .graphs_name = "b",
                                        .max_vertices = 4,
                                        .max_edges = 6};
  const auto report = [](const halin::checker::Result& result) {
    const halin::checker::Verdict it = result.proved.value_or(halin::checker::Verdict{});
    show("result", result.line.substr(0, 8), it.halin, it.d3_reducible, it.wheel, it.dual_3_tree);
  };
  show("checked", halin::checker::check(certificates, options, report));
  show("unreadable",
       throws<halin::checker::Unreadable>([&] { halin::checker::check(graphs, {}, report); }));
}

void use_proptests() {
  using namespace halin::proptests;
  const TestGraph edge{.vertex_count = 2, .edges = {{0, 1}}};
  show("test graph", graph6(edge), edge == TestGraph{}, edge);
  for (const rc::Gen<TestGraph>& generator :
       {halin_graphs(), halin_graphs(TreeShape::bushy), halin_graphs(TreeShape::deep),
        halin_graphs(TreeShape::hubs), halin_graphs(TreeShape::cubic), wheels(),
        d3_reducible_graphs(), dual_3_trees(), graphs_with_other_kernels(), near_misses(),
        planar_graphs(), arbitrary_graphs(), graphs(), rc::gen::arbitrary<TestGraph>()}) {
    show("generator", graph6(generator(rc::Random(5), 40).value()));
  }
}

}  // namespace

int main() try {
  use_graph();
  use_reduction();
  use_hooks();
  use_recognize();
  use_witnesses_and_structure();
  use_drawing();
  use_generate();
  use_boost();
  use_checker();
  use_proptests();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
