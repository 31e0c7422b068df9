// The sizes that the oracles cannot reach: counters that might wrap, and each size at which some
// code changes its method. The truth comes from the construction, and from the checker.
#include <halin/formats.hpp>

#include "large_graphs.hpp"
#include "properties.hpp"

namespace halin::proptests {
namespace {

// Each number of digits is about as likely, up to 65,540.
std::size_t any_order() { return 4 + below(std::size_t{2} << below(16)); }

std::uint32_t any_seed() { return static_cast<std::uint32_t>(below(1U << 30U)); }

// Around each power of two: the work list's ring, the filter for repeats, sparse6's widths,
// planar_code's, the buffers, and huge pages. Then the three widths of graph6's size field.
std::vector<std::size_t> orders_where_methods_change() {
  std::vector<std::size_t> orders{62, 258'047, 258'048};
  for (std::size_t power = 8; power <= 1U << 17U; power *= 2) {
    orders.insert(orders.end(), {power - 1, power, power + 1});
  }
  return orders;
}

bool all_agree_with(const KnownGraph& known) {
  const Graph graph = to_core(known.graph);
  std::stringstream certificate;
  const Verdict claimed = write_certificate(certificate, graph);
  const checker::Result result = verify_certificate(graph, certificate);
  return as_answers(claimed) == known.truth && by_recognisers(graph) == known.truth &&
         result.proved && as_answers(*result.proved) == known.truth;
}

// It is left with a vertex of degree 2.
KnownGraph with_an_edge_subdivided(TestGraph graph) {
  const std::size_t middle = graph.vertex_count++;
  graph.edges.emplace_back(middle, std::exchange(graph.edges[0].second, middle));
  return {std::move(graph), {}};
}

std::vector<std::uint64_t> sorted_edges(const Graph& graph) {
  std::vector<std::uint64_t> keys;
  for (const auto [u, v] : graph.edges())
    keys.push_back(std::uint64_t{std::min(u, v)} << 32U | std::max(u, v));
  std::sort(keys.data(), keys.data() + keys.size());
  return keys;
}

RC_GTEST_PROP(LargeGraphs, GetTheirVerdicts, ()) {
  const std::size_t n = any_order();
  const std::size_t hub_degree = below(2) == 0 ? 3 : 3 + below(n - 3);
  const KnownGraph known = large_halin_graph(n, hub_degree, any_seed());
  RC_ASSERT(all_agree_with(below(4) == 0 ? with_an_edge_subdivided(known.graph) : known));
}

RC_GTEST_PROP(LargeGraphs, LoseTheirRepeatedEdges, ()) {
  const std::size_t n = any_order();
  std::vector<Edge> simple;
  for (const auto& [u, v] : large_halin_graph(n, 3 + below(n - 3), any_seed()).graph.edges) {
    simple.push_back({static_cast<Vertex>(u), static_cast<Vertex>(v)});
  }
  std::vector<Edge> listed = simple;
  for (std::size_t repeats = 1 + below(8); repeats > 0; --repeats) {
    const std::size_t first = below(listed.size());
    const Edge repeat = below(2) == 0 ? listed[first] : Edge{listed[first].v, listed[first].u};
    listed.insert(listed.end() - static_cast<std::ptrdiff_t>(below(listed.size() - first)), repeat);
  }
  RC_ASSERT(std::ranges::equal(Graph(n, listed).edges(), simple));
}

// A hub loses its leaves one by one, so it passes every lower degree too.
TEST(LargeGraphs, HaveDegreesPast8And16Bits) {
  for (const std::size_t degree : {255U, 256U, 259U, 260U, 65'535U, 65'536U, 65'539U, 70'000U}) {
    for (const std::size_t n : {degree + 1, degree + 100}) {
      const KnownGraph known = large_halin_graph(n, degree, 1);
      EXPECT_TRUE(all_agree_with(known)) << n;
      EXPECT_TRUE(all_agree_with(with_an_edge_subdivided(known.graph))) << n;
    }
  }
}

TEST(LargeThresholds, ChangeNoVerdict) {
  for (const std::size_t n : orders_where_methods_change()) {
    EXPECT_TRUE(all_agree_with(large_halin_graph(n, 3, static_cast<std::uint32_t>(n)))) << n;
  }
}

TEST(LargeThresholds, ChangeNoGraphOnItsWayThroughAFile) {
  for (const std::size_t n : orders_where_methods_change()) {
    const Graph graph = to_core(large_halin_graph(n, 3, 1).graph);
    const std::vector<std::uint64_t> expected = sorted_edges(graph);
    for (const std::string format : {"graph6", "sparse6", "planar_code", "edgelist"}) {
      if (format == "graph6" && n > 5000) continue;  // It would take n * n / 12 bytes.
      std::stringstream file;
      write_graph(file, graph, format);
      EXPECT_TRUE(sorted_edges(read_graph(file).graph) == expected) << format << ' ' << n;
    }
  }
}

// From 1,000 words on, ends wait to be numbered in batches. Lone vertices and numbers cut those
// short.
TEST(LargeThresholds, KeepWordsInOrderOfAppearance) {
  const auto name = [](std::size_t v) { return (v % 7 < 2 ? "" : "v") + std::to_string(v); };
  for (const std::size_t n : {999U, 1001U, 1040U, 20'000U}) {
    std::string lists = "first\n", edges;
    std::vector<std::string> order{"first"};
    std::set<std::string> seen;
    for (const auto& [u, v] : large_halin_graph(n, 3, 1).graph.edges) {
      edges += name(u) + ' ' + name(v) + '\n';
      lists += name(u) + ' ' + name(v) + '\n' + (u % 50 == 0 ? name(u + n) + '\n' : "");
      for (const std::size_t w : {u, v, u % 50 == 0 ? u + n : u}) {
        if (seen.insert(name(w)).second) order.push_back(name(w));
      }
    }
    std::istringstream file(lists);
    const NamedGraph read = read_graph(file, {.format = "adjlist", .max_vertices = order.size()});
    std::vector<std::string> names(read.names.size());
    for (Vertex v = 0; v < names.size(); ++v) names[v] = read.names[v];
    std::string again;
    for (const auto [u, v] : read.graph.edges()) again += names[u] + ' ' + names[v] + '\n';
    EXPECT_TRUE(names == order && again == edges) << n;
    std::istringstream too_many(edges);
    EXPECT_THROW(read_graph(too_many, {.max_vertices = n - 1}), ReadError) << n;
  }
}

// Numbers are ranked by a table if they are dense, and else by sorting; from 2^31 on they are kept
// apart, and from 19 digits on they are text.
TEST(LargeThresholds, ChangeNoName) {
  const TestGraph graph = large_halin_graph(10'000, 3, 1).graph;
  for (const std::uint64_t first :
       {0ULL, 1ULL, (1ULL << 31U) - 5000, 1ULL << 32U, 999'999'999'999'995'000ULL}) {
    for (const std::uint64_t stride : {1U, 2U, 1000U}) {
      const auto name = [=](std::size_t v) { return std::to_string(first + stride * v); };
      std::stringstream file;
      for (const auto& [u, v] : graph.edges) file << name(u) << ' ' << name(v) << '\n';
      const NamedGraph read = read_graph(file);
      std::string again;
      for (const auto [u, v] : read.graph.edges())
        again += read.names[u] + ' ' + read.names[v] + '\n';
      EXPECT_TRUE(again == file.str() && read.names.size() == graph.vertex_count)
          << first << ' ' << stride;
    }
  }
}

}  // namespace
}  // namespace halin::proptests
