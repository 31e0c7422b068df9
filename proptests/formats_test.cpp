#include <halin/detail/format.hpp>
#include <halin/detail/text.hpp>
#include <halin/detail/witness_writers.hpp>

#include "properties.hpp"
#include "verify/verification.hpp"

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

// Made of what some format takes for syntax.
Names awkward_names(std::size_t count) {
  using namespace std::string_literals;
  static const std::vector<std::string> pieces{"a",           "b",
                                               "x",           "e",
                                               "p",           "0",
                                               "1",           "07",
                                               "1.5",         "-",
                                               "--",          "->",
                                               " ",           "\t",
                                               "\n",          "\r",
                                               "\0"s,         ",",
                                               ";",           ":",
                                               "|",           "#",
                                               "%",           "\"",
                                               "'",           "\\",
                                               "(",           ")",
                                               "(0, 1)",      "[",
                                               "]",           "{",
                                               "}",           "<",
                                               ">",           "&",
                                               "&amp;",       "=",
                                               "+",           "@",
                                               "*",           "...",
                                               "é",           "\u00a0",
                                               "\ufeff",      "\uffff",
                                               "😀",           "Source",
                                               "Target",      "graph",
                                               "nodes",       "edges",
                                               "format",      "leaf-cycle",
                                               "null",        "no",
                                               "N=",          "TOUR_SECTION",
                                               "BZh9",        "C~",
                                               "np.int64(1)", ""};
  const std::size_t awkward_in_8 = 1 + below(8);
  std::set<std::string> seen;
  std::vector<std::string> words;
  while (words.size() < count) {
    std::string word =
        below(8) < awkward_in_8 ? pieces[below(pieces.size())] : "v" + std::to_string(words.size());
    if (below(3) == 2) word += pieces[below(pieces.size())];
    while (!seen.insert(word).second) word += 'z';
    words.push_back(word);
  }
  return Names(words);
}

std::set<std::set<std::string>> in_names(const Graph& graph, const Names& names) {
  std::set<std::set<std::string>> parts;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) parts.insert({names[v]});
  for (const auto [u, v] : graph.edges()) parts.insert({names[u], names[v]});
  return parts;
}

RC_GTEST_PROP(RoundTrips, AnyGraphWithAnyNamesIsKeptOrRefused, ()) {
  const Graph graph = to_core(*small(graphs()));
  const Names names = awkward_names(graph.vertex_count());
  for (const halin::detail::Format* format : halin::detail::formats()) {
    if (format->write == nullptr) continue;
    std::stringstream file;
    std::string notes;
    try {
      write_graph(file, graph, format->name, names,
                  [&notes](const std::string& note) { notes += note; });
    } catch (const std::domain_error&) {
      RC_ASSERT(file.str().empty() &&
                !halin::detail::is_among(format->name, "json graph6 sparse6 dimacs pace"));
      continue;
    }
    RC_LOG() << file.str() << '\n';
    const NamedGraph read = read_graph(file);
    if (notes.find("has no names") != std::string::npos) {
      RC_ASSERT(in_names(read.graph, {}) == in_names(graph, {}));
    } else if (notes.find("apostrophe") == std::string::npos) {
      RC_ASSERT(in_names(read.graph, read.names) == in_names(graph, names));
    }
  }
}

RC_GTEST_PROP(RoundTrips, VerifyReadsWhatWitnessWritesUnderAnyNames, ()) {
  const Graph graph = to_core(*small(halin_graphs()));
  const Names names = awkward_names(graph.vertex_count());
  std::stringstream file;
  write_graph(file, graph, "json", names);
  const NamedGraph read = read_graph(file);
  for (const halin::detail::WitnessWriter& writer : halin::detail::witness_writers()) {
    const std::string kind(writer.kind);
    if (std::ranges::count(cli::verifiable_kinds(), kind) == 0) continue;
    halin::detail::Output out;
    writer.write(out << writer.header, {read.names, reduce(read.graph), false});
    RC_LOG() << out.text() << '\n';
    halin::detail::Input graphs({}, file.str()), witnesses({}, std::string(out.text()));
    std::string lines;
    cli::verify(kind, graphs, witnesses,
                [&lines](const cli::WitnessResult& finding) { lines += finding.line; });
    RC_ASSERT(lines.starts_with("VERIFIED") && lines.find("REJECTED") == std::string::npos);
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
