// The two checkers agree on files of graphs, and read them as nauty wrote them.
#include "agreement.hpp"

namespace halin::proptests {
namespace {

// The certificates are made from nauty's lists of edges, so no decoder of ours has a part in them.
void expect_read_as_nauty_does(const std::string& generator, long graphs) {
  const Shell shell;
  shell.output("(" + generator + ") > g.s6 && nauty-listg -q -e -l0 g.s6 > listed");
  std::istringstream listed(shell.read("listed"));
  std::string certificates;
  for (std::size_t n = 0, m = 0; listed >> n >> m;) {
    TestGraph graph{n, {m, {0, 0}}};
    for (auto& [u, v] : graph.edges) listed >> u >> v;
    certificates += certificate_of(graph);
  }
  EXPECT_EQ(agreed(shell, "--graph g.s6", certificates).verified(), graphs) << generator;
}

// The counts are from OEIS A000088.
TEST(Files, AllSmallGraphs) {
  for (const std::string format : {"-g", "-s"}) {
    expect_read_as_nauty_does(
        "for n in {1..7}; do nauty-geng -q $n | nauty-ranlabg -q -S1 | nauty-copyg -q " + format +
            "; done",
        1 + 2 + 4 + 11 + 34 + 156 + 1044);
  }
}

// The size field grows at 63 vertices, and the groups of sparse6 after each power of two.
TEST(Files, RandomGraphsAroundEachThreshold) {
  for (const std::string format : {"-g", "-s"}) {
    expect_read_as_nauty_does(
        "for n in 8 9 15 16 17 32 33 62 63 64 65 128 129 300; do for e in 1 3 20; do "
        "nauty-genrang -q -S1 -e$e " +
            format + " $n 10; done; done",
        14L * 3 * 10);
  }
}

TEST(Files, TheLongestSizeField) {
  const Shell shell;
  for (const std::size_t n : {258'047U, 258'048U}) {
    shell.output("nauty-genspecialg -q -p" + std::to_string(n) + " > path.s6");
    EXPECT_EQ(shell.read("path.s6").starts_with(":~~"), n == 258'048);
    TestGraph path{n, {}};
    for (std::size_t v = 1; v < n; ++v) path.edges.emplace_back(v - 1, v);
    EXPECT_EQ(agreed(shell, "--graph path.s6", certificate_of(path)).status, 0);
  }
}

TEST(Files, LargeOnesNeedLittleStack) {
  const Shell shell;
  shell.output("halin generate halin 30000 > g.s6; halin generate halin 2000 --to graph6 > g.g6");
  shell.output("halin convert g.s6 --to edgelist | sed 's/[0-9]*/v&/g' > g.edges");
  shell.write("long.edges",
              std::string(1'000'000, 'a') + " b\n" + std::string(999'999, 'a') + " b\n");
  for (const std::string file : {"g.s6", "g.g6", "g.edges", "long.edges"}) {
    shell.output("halin certify --from " + file.substr(file.find('.') + 1) + " " + file +
                 " > g.json");
    EXPECT_EQ(shell.output("ulimit -s 256; halin-check-proved g.json --graph " + file),
              shell.output("halin-check g.json --graph " + file));
  }
}

TEST(Files, ALongStreamNeedsLittleMemory) {
  const Shell shell;
  shell.output("nauty-geng -q 9 0:14 > g.g6");
  EXPECT_EQ(
      shell.output("halin certify g.g6 | (ulimit -v 60000; halin-check-proved --graph g.g6) | "
                   "grep -c ^VERIFIED"),
      shell.output("wc -l < g.g6"));
}

std::string random_file(const Shell& shell, const TestGraph& graph) {
  const std::string line_end = below(4) == 0 ? "\r\n" : "\n";
  std::string file;
  if (below(2) == 0 && !graph.edges.empty()) {
    const std::string prefix = below(2) == 0 ? "v" : "", gap = below(4) == 0 ? "\t" : " ";
    const std::string data = below(4) == 0 ? gap + "{}" : "";
    for (const auto& [u, v] : graph.edges) {
      for (std::size_t copies = below(8) == 0 ? 2 : 1; copies > 0; --copies) {
        file.append(prefix).append(std::to_string(u)).append(gap);
        file.append(prefix).append(std::to_string(v)).append(data);
        file += line_end;
      }
    }
    return file;
  }
  for (std::size_t copies = 1 + below(2); copies > 0; --copies) {
    const std::string copy = below(2) == 0 ? "nauty-copyg -q -s" : "nauty-copyg -q -g";
    std::string line = shell.output(copy + (below(4) == 0 ? " -h" : ""), graph6(graph) + '\n');
    line.pop_back();
    file += line + line_end;
  }
  return file;
}

std::string changed(std::string file) {
  const std::vector<std::string> pieces{"",          " ", "\n", "\r", "#",  ":",    "~",
                                        "?",         "0", "v",  "{}", "\v", "\xFF", "\xEF\xBB\xBF",
                                        ">>graph6<<"};
  const std::size_t place = below(file.size());
  if (below(8) == 0) return file.substr(0, place);
  const std::string piece =
      below(2) == 0 ? pieces[below(pieces.size())] : std::string(1, static_cast<char>(below(128)));
  return file.replace(place, below(3), piece);
}

RC_GTEST_PROP(Files, WithChangedBytes, ()) {
  const Shell shell;
  const TestGraph graph = *small(graphs());
  RC_PRE(graph.vertex_count > 0);
  std::string file = random_file(shell, graph);
  const std::string form = file.find_first_of(" \t") == std::string::npos ? "graph6" : "edgelist";
  shell.output("halin certify --from " + form + " > g.json", file);
  if (below(4) == 0) file.insert(0, "# a comment\n");
  if (below(4) == 0) file.insert(0, "\xEF\xBB\xBF");
  shell.write("g", file);
  RC_ASSERT(agreed(shell, "g.json --graph g").status == 0);
  for (int attempt = 0; attempt < 5; ++attempt)
    agreed(shell, "g.json --max-vertices 1000 --graph -", changed(file));
}

RC_GTEST_PROP(Files, OfOtherGraphsOrOtherNames, ()) {
  const Shell shell;
  const TestGraph graph = *small(graphs());
  Json certificate = honest_certificate(graph);
  std::vector<std::size_t> name(graph.vertex_count);
  for (std::size_t v = 0; v < name.size(); ++v) {
    name[v] = v;
    std::swap(name[v], name[below(v + 1)]);
  }
  certificate["graph"]["labels"] = Json::array();
  for (const std::size_t v : name) certificate["graph"]["labels"].push_back(std::to_string(v));
  shell.write("g.json", certificate.dump());

  TestGraph renamed = graph;
  for (auto& [u, v] : renamed.edges) std::tie(u, v) = std::pair(name[u], name[v]);
  RC_ASSERT(agreed(shell, "g.json --graph -", graph6(renamed) + '\n').status == 0);
  agreed(shell, "g.json --graph - --require halin", graph6(graph) + '\n');
  if (!renamed.edges.empty()) {
    renamed.edges.pop_back();
    RC_ASSERT(agreed(shell, "g.json --graph -", graph6(renamed) + '\n').status == 1);
  }
}

}  // namespace
}  // namespace halin::proptests
