#include "small_graphs.hpp"

#include "properties.hpp"

namespace halin::proptests {
namespace {

// Of every kind: a choice adds a vertex or two, so choices are made until there are enough.
TestGraph around_62_vertices() {
  const std::size_t n = 58 + below(8);
  const auto seed = static_cast<std::uint32_t>(below(1U << 24U));
  constexpr std::array builders{detail::halin_graph, detail::any_wheel,
                                detail::near_miss,   detail::d3_reducible_graph,
                                detail::dual_3_tree, detail::graph_with_other_kernel};
  const auto build = builders.at(below(builders.size()));
  for (detail::Choices choices;; choices.push_back(static_cast<std::uint32_t>(below(1U << 24U)))) {
    const detail::Neighbours graph = build(seed, choices);
    if (graph.size() >= n) return detail::shuffled(graph, seed);
  }
}

RC_GTEST_PROP(SmallGraphs, GetTheAnswersOfTheGeneralPath, ()) {
  const TestGraph graph = *graphs();
  RC_PRE(graph.vertex_count > 0U);
  RC_ASSERT(paths_agree_on(graph));
}

RC_GTEST_PROP(SmallGraphs, HandOverAfter62Vertices, ()) {
  const TestGraph graph = around_62_vertices();
  RC_LOG() << graph << '\n';
  RC_ASSERT(paths_agree_on(graph));
}

TEST(SmallGraphs, MayBeComplete) {
  for (const std::size_t n : {61U, 62U, 63U}) {
    TestGraph complete{n, {}};
    for (std::size_t v = 0; v < n; ++v) {
      for (std::size_t u = 0; u < v; ++u) complete.edges.emplace_back(u, v);
    }
    EXPECT_TRUE(paths_agree_on(complete)) << n;
  }
}

TEST(SmallGraphs, AndOtherRecordsOfSingleBytesEndWhereTheyShould) {
  for (std::size_t n = 4; n < 256; ++n) {
    EXPECT_TRUE(paths_agree_on(detail::shuffled(detail::wheel(n), 1))) << n;
    EXPECT_TRUE(paths_agree_on({n, {}})) << n;
  }
}

// A changed byte makes a loop, a repeat, an edge with one end, or a vertex that is not there.
RC_GTEST_PROP(SmallGraphs, AreNeverFilledFromABadRecord, ()) {
  const TestGraph graph = *members();
  const bool is_binary = below(4) != 0;
  std::string bytes = is_binary ? planar_code(graph) : graph6(graph) + '\n';
  for (std::size_t changes = 1 + below(2); changes > 0; --changes) {
    const auto byte = static_cast<char>(below(is_binary ? graph.vertex_count + 2 : 256));
    const std::size_t at = below(bytes.size());
    bytes.replace(at, below(2), 1, byte);
  }
  halin::detail::Input input({.format = is_binary ? "planar_code" : "graph6"}, bytes);
  bool was_filled = false;
  try {
    read_records(input, [&](const halin::detail::Record& record) {
      halin::detail::SmallGraph small{};
      was_filled = record.fill(small);
      const NamedGraph named = record.take_graph();
      RC_ASSERT(!was_filled || is_same_as(named, record, small));
      was_filled = false;
    });
  } catch (const ReadError&) {
    RC_ASSERT(!was_filled);
  }
}

}  // namespace
}  // namespace halin::proptests
