// Every way of asking the question gives one answer.
#include "properties.hpp"
#include "stream/stream.hpp"

namespace halin::proptests {
namespace {

RC_GTEST_PROP(Verdicts, AgreeWithTheOracles, (const TestGraph& graph)) {
  const oracle::Answers truth = oracle::answers(graph);
  RC_ASSERT(as_answers(classify(reduce(to_core(graph)))) == truth);
  RC_ASSERT(by_recognisers(to_core(graph)) == truth);
  RC_ASSERT(checked(certificate_of(graph), &graph) == truth);
  RC_ASSERT(oracle::is_halin_by_fomin_thilikos(graph) == truth[0]);
}

RC_GTEST_PROP(Verdicts, AgreeWithBruteForce, ()) {
  const TestGraph graph = *small(graphs());
  const Reduction reduction = reduce(to_core(graph));
  RC_ASSERT(leaf_sets(reduction) == oracle::leaf_sets_by_brute_force(oracle::Sets(graph)));
  RC_ASSERT(classify(reduction).d3_reducible ==
            oracle::is_d3_reducible_in_some_order(oracle::Sets(graph)));
}

// Counting and filtering turn most graphs down without decoding them.
RC_GTEST_PROP(Verdicts, SurviveTheQuickRejection, (const TestGraph& graph)) {
  halin::detail::Input input({}, graph6(graph) + '\n');
  std::vector<cli::Outcome> outcomes;
  halin::detail::read_records(input, [&](const halin::detail::Record& record) {
    outcomes.push_back(cli::classify_record(record));
  });
  RC_ASSERT(outcomes.size() == 1U && outcomes[0].vertices == graph.vertex_count);
  RC_ASSERT(as_answers(outcomes[0].verdict) == oracle::answers(graph));
}

RC_GTEST_PROP(Verdicts, SurviveRelabelling, (const TestGraph& graph, std::uint32_t seed)) {
  detail::Neighbours neighbours(graph.vertex_count);
  for (const auto& [u, v] : graph.edges) detail::join(neighbours, u, v);
  const Graph relabelled = to_core(detail::shuffled(neighbours, seed));
  RC_ASSERT(classify(reduce(relabelled)) == classify(reduce(to_core(graph))));
  RC_ASSERT(by_recognisers(relabelled) == by_recognisers(to_core(graph)));
}

RC_GTEST_PROP(Traces, AreLegalAndMaximal, (const TestGraph& graph)) {
  const Reduction reduction = reduce(to_core(graph));
  oracle::Sets kernel(graph);
  for (const Step& step : reduction.trace()) {
    RC_ASSERT(oracle::applies(kernel, from_core(step)));
    oracle::take(kernel, from_core(step));
  }
  RC_ASSERT(oracle::steps_that_apply(kernel).empty());

  const Graph renumbered = kernel_graph(to_core(graph), reduction);
  const std::vector<Vertex>& kept = reduction.kernel().vertices;
  RC_ASSERT(kept.size() == kernel.size() && renumbered.edge_count() == kernel.edge_count());
  RC_ASSERT(reduction.kernel().edge_count == kernel.edge_count());
  for (const Edge edge : renumbered.edges()) RC_ASSERT(kernel.has_edge(kept[edge.u], kept[edge.v]));
}

RC_GTEST_PROP(Traces, EndAlikeOn3ConnectedGraphs, (const TestGraph& graph)) {
  oracle::Sets kernel(graph);
  RC_PRE(oracle::is_3_connected(kernel));
  oracle::reduce(kernel, below);
  const Graph ours = kernel_graph(to_core(graph), reduce(to_core(graph)));
  RC_ASSERT(oracle::are_isomorphic(kernel, oracle::Sets(from_core(ours))));
}

// Backwards, each step must be one of Barnette and Grünbaum's: a new edge from the middle of an
// edge to another vertex, or to the middle of another edge. So forwards it deletes an edge, and
// smooths out the ends that are left with degree 2.
RC_GTEST_PROP(Traces, AreBarnetteGruenbaumSequences, ()) {
  const TestGraph graph = *small(members());
  const Reduction reduction = reduce(to_core(graph));
  oracle::Sets current(graph);
  for (const Step& taken : reduction.trace()) {
    const oracle::Step step = from_core(taken);
    const std::size_t u = step[1], v = step[step.size() == 6 ? 2 : 3];
    oracle::Sets smoothed = current;
    smoothed.remove_edge(u, v);
    for (const std::size_t end : {u, v}) {
      if (smoothed.degree(end) != 2) continue;
      const std::size_t x = *smoothed[end].begin(), y = *smoothed[end].rbegin();
      RC_ASSERT(!smoothed.has_edge(x, y));
      smoothed.remove_vertex(end);
      smoothed.add_edge(x, y);
    }
    oracle::take(current, step);
    RC_ASSERT(smoothed == current);
    RC_ASSERT(oracle::is_3_connected(current));
  }
  RC_ASSERT(current.is_k4());
}

}  // namespace
}  // namespace halin::proptests
