#include <halin/detail/format.hpp>

#include "properties.hpp"

namespace halin::proptests {
namespace {

RC_GTEST_PROP(RoundTrips, EveryWriterIsDetectedAndReadBack, ()) {
  const TestGraph graph = *rc::gen::scale(2.0, members());
  for (const halin::detail::Format* format : halin::detail::formats()) {
    if (format->write == nullptr) continue;
    halin::detail::Output out;
    format->write(out << format->header, {to_core(graph), {}});
    RC_LOG() << format->name << '\n';
    halin::detail::Input input({}, std::string(out.text()));
    RC_ASSERT(oracle::Sets(from_core(halin::detail::read_one_graph(input).graph)) ==
              oracle::Sets(graph));
  }
}

RC_GTEST_PROP(RoundTrips, Graph6AndSparse6HoldAnyGraphForBothPrograms, (const TestGraph& graph)) {
  halin::detail::Output graph6_line;
  halin::detail::format_named("graph6")->write(graph6_line, {to_core(graph), {}});
  RC_ASSERT(graph6_line.text() == graph6(graph) + '\n');

  halin::detail::Output sparse6_line;
  halin::detail::format_named("sparse6")->write(sparse6_line, {to_core(graph), {}});
  for (const std::string_view line : {graph6_line.text(), sparse6_line.text()}) {
    halin::detail::Input input({}, std::string(line));
    RC_ASSERT(oracle::Sets(from_core(halin::detail::read_one_graph(input).graph)) ==
              oracle::Sets(graph));
    std::istringstream file{std::string(line)};
    std::istringstream certificate(certificate_of(graph));
    RC_ASSERT(checker::check(certificate, {.graphs = &file}, [](const checker::Result&) {}));
  }
}

RC_GTEST_PROP(RoundTrips, RepeatedEdgesAreDroppedInOrder, ()) {
  const auto end = rc::gen::resize(rc::kNominalSize, rc::gen::inRange<Vertex>(0, 70));
  std::vector<Edge> listed;
  std::vector<Edge> expected;
  std::set<std::pair<Vertex, Vertex>> seen;
  for (const auto& [u, v] : *rc::gen::scale(
           4.0,
           rc::gen::container<std::vector<std::pair<Vertex, Vertex>>>(rc::gen::pair(end, end)))) {
    if (u == v) continue;
    listed.push_back({u, v});
    if (seen.insert(std::minmax(u, v)).second) expected.push_back({u, v});
  }
  RC_ASSERT(std::ranges::equal(Graph(70, listed).edges(), expected));
}

}  // namespace
}  // namespace halin::proptests
