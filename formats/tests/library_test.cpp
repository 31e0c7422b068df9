#include <fstream>
#include <future>
#include <sstream>

#include <gtest/gtest.h>

#include <halin/formats.hpp>

// Graphviz's reader keeps what it has allocated.
extern "C" const char* __lsan_default_suppressions() { return "leak:libcgraph\nleak:libcdt\n"; }

namespace halin {
namespace {

NamedGraph read_text(const std::string& text, const ReadOptions& options = {}) {
  std::istringstream in(text);
  in.exceptions(std::ios::failbit | std::ios::eofbit);
  return read_graph(in, options);
}

std::string error_of(const auto& read) {
  try {
    read();
  } catch (const ReadError& error) {
    return error.what();
  }
  return "no error";
}

TEST(Library, ReadsAGraphWithItsNames) {
  const auto [graph, names] = read_text("graph { b -- a; c }");
  EXPECT_EQ(graph.vertex_count(), 3U);
  EXPECT_TRUE(std::ranges::equal(graph.edges(), std::vector<Edge>{{0, 1}}));
  EXPECT_EQ(names[0] + names[1] + names[2], "bac");
}

TEST(Library, AnErrorHasItsPlaceAndCause) {
  EXPECT_EQ(error_of([] { read_text("p edge 2 1\ne 1 3\n", {.name = "a.col"}); }),
            "a.col:2: there is no vertex 3: the graph has 2 vertices, numbered from 1");
  EXPECT_EQ(error_of([] { read_text("C~\nC~\n"); }),
            "input:2: this is a second graph, but only one can be used; put the graph that you "
            "want in its own file");
  EXPECT_EQ(error_of([] { read_text(""); }), "input: there is no graph in this input");
  EXPECT_THROW(read_text("C~\n", {.max_vertices = 3}), ReadError);
  EXPECT_THROW(read_text("C~\n", {.format = "graph7"}), std::invalid_argument);
}

TEST(Library, AStreamThatCannotBeReadIsNoEmptyInput) {
  for (const char* path : {"no such file", "fixtures"}) {
    std::ifstream file(path);
    EXPECT_TRUE(error_of([&] {
                  read_graphs(file, [](const NamedGraph&) {});
                }).starts_with("input: cannot read the input"))
        << path;
  }
}

TEST(Library, NotesGoToTheCaller) {
  std::string heard;
  const auto hear = [&heard](const std::string& note) { heard += note; };
  EXPECT_EQ(read_text(":CcN\n", {.simplify = true, .note = hear}).graph.edge_count(), 3U);
  EXPECT_EQ(heard, "input:1: note: loops are dropped");
  EXPECT_EQ(read_text(":CcN\n", {.simplify = true}).graph.edge_count(), 3U);
}

TEST(Library, GraphsBeforeAnErrorAreGiven) {
  std::istringstream in("Bw\nC~\nC\n");
  std::vector<std::size_t> edges;
  EXPECT_THROW(
      read_graphs(in, [&](const NamedGraph& read) { edges.push_back(read.graph.edge_count()); }),
      ReadError);
  EXPECT_EQ(edges, (std::vector<std::size_t>{3, 6}));
}

TEST(Library, ThreadsMayReadDotAtOnce) {
  const auto read_often = [] {
    std::size_t edges = 0;
    for (int i = 0; i < 300; ++i)
      edges += read_text("graph { {a b c} -- {d e f} }").graph.edge_count();
    return edges;
  };
  auto other = std::async(std::launch::async, read_often);
  EXPECT_EQ(read_often() + other.get(), 2U * 300 * 9);
}

// In a // comment, a lone CR hides from Graphviz what follows it on the line.
TEST(Library, BadDotDoesNotReachIntoTheNextFile) {
  const std::string long_name(100'000, 'x');
  for (const std::string& bad : std::vector<std::string>{
           "graph <a", "graph <<<a>", "graph { // \r \" \n \" }", "graph { // \r /* \n /* */ }",
           "graph { // \r \" \n /* \" }", "graph { // \r \" \n } graph { x -- y } \" }",
           "graph { \"" + long_name + "\" }", "graph { <" + long_name + "> }", "graph { a -- }"}) {
    error_of([&] { read_text(bad, {.format = "dot"}); });
    EXPECT_EQ(error_of([] {
                const auto [graph, names] = read_text("graph { a -- b -- c }");
                ASSERT_EQ(graph.edge_count(), 2U);
                EXPECT_EQ(names[0] + names[1] + names[2], "abc");
              }),
              "no error")
        << "after " << bad.substr(0, 50);
  }
}

TEST(Library, WritesAGraphOrNothing) {
  const Graph edge_and_vertex(3, {{0, 1}});
  std::ostringstream out;
  EXPECT_THROW(write_graph(out, edge_and_vertex, "edgelist"), std::domain_error);
  EXPECT_THROW(write_graph(out, edge_and_vertex, "csv"), std::domain_error);
  EXPECT_THROW(write_graph(out, edge_and_vertex, "planar_code"), std::domain_error);
  EXPECT_THROW(write_graph(out, edge_and_vertex, "hcp"), std::invalid_argument);
  write_graph(out, edge_and_vertex, "graph6");
  EXPECT_EQ(out.str(), "B_\n");
  write_graph(out = {}, edge_and_vertex, "dot");
  EXPECT_EQ(read_text(out.str()).graph.vertex_count(), 3U);
}

}  // namespace
}  // namespace halin
