// Files in which the answer lies in a part that a reader might drop. Each holds K4, or is refused.
#include "cli/tests/programs.hpp"

namespace halin::testing {
namespace {

class Misreadings : public WithShell {
 protected:
  void expect_k4(const std::string& text) const {
    EXPECT_TRUE(ends(run("halin recognize", text), 0, "graph 1 (n=4, m=6): halin=yes")) << text;
  }

  void expect_refusal(const std::string& text, const std::string& message,
                      const std::string& command = "halin recognize") const {
    const auto result = run(command, text);
    EXPECT_TRUE(ends(result, 2, message)) << text;
    EXPECT_EQ(result.out, "") << text;
  }

  // The edges of K4 on 1 to 4, as awk prints them with this list.
  std::string rows(const std::string& fields) const {
    return output("awk -v OFS=, '{ print " + fields + " }'", "1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n");
  }
};

TEST_F(Misreadings, TheEndsMayBeAnyTwoColumns) {
  expect_k4("pipe,from_tank,to_tank\n" + rows("NR + 700, $1, $2"));
  expect_k4("season,home,away\n" + rows("1990 + NR % 2, $1, $2"));
  expect_k4("u,v\n" + rows(R"("n" $1, "n" $2)"));
  expect_k4("# taken from a graph with 9 vertices\n" + rows("$1, $2"));
  expect_refusal(rows("1990 + NR % 2, $1, $2"), "--columns 2,3");
  expect_refusal("# Nodes: 4 Edges: 7\n" + rows("$1, $2"), "states 7 edges");
}

TEST_F(Misreadings, AGuessDoesNotDecideTheVerdict) {
  expect_refusal("2 1 2\n5 1 3\n6 1 4\n5 2 3\n7 2 4\n6 3 4\n", "--columns 2,3");
  expect_refusal("0,1\n" + rows("$1, $2"), "header from pandas");
  expect_refusal("a,b,w\n" + rows("$1, $2, 1") + "Sum,0,6\n", "may hold totals");
  EXPECT_TRUE(ends(run("halin recognize", "0 1\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n"), 0, "degree 1"));
}

// The names of the first edge come again only after the part by which a header is told.
TEST_F(Misreadings, TheFirstEdgeOfALargeTableIsNoHeader) {
  const auto cycle_from = [this](const std::string& first, const std::string& second) {
    return first + ' ' + second + '\n' +
           output("seq 9999 | awk '{ print \"node_\" $1, \"node_\" $1 + 1 }'") + first +
           " node_1\n" + second + " node_10000\n";
  };
  EXPECT_TRUE(
      ends(run("halin recognize", cycle_from("node_700001", "node_800002")), 0, "m=10002)"));
  expect_refusal(cycle_from("node_west", "node_east"), "'node_west' is also a vertex");
}

TEST_F(Misreadings, PrintedValues) {
  const std::string edges = "(1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)";
  for (const std::string& text : std::vector<std::string>{
           "EdgeList[" + edges + "]", "g = nx.Graph([" + edges + "])",
           "Graph([[1, 2, 3, 4], [" + edges + "]])", "V = {1, 2, 3, 4}\nE = {" + edges + "}\n",
           "g := Graph(4, {" + edges + "});", "{1-2, 1-3, 1-4, 2-3, 2-4, 3-4}",
           "m = [0 1 1 1; 1 0 1 1; 1 1 0 1; 1 1 1 0];", "Graph({1: [2, 3, 4], 2: [3, 4], 3: [4]})",
           output(
               "jq -Rsc 'split(\"\\n\")[:-1] | map(split(\",\") | {w: 1, to: .[0], from: .[1]})'",
               rows("$1, $2"))}) {
    expect_k4(text);
  }
  EXPECT_TRUE(
      ends(run("halin recognize", "Graph([1, 2, 3, 4, 5], [" + edges + "])"), 0, "n=5, m=6"));
  for (const std::string& text :
       {"g = complement([" + edges + "])", "Graph([" + edges + "], loops=True)",
        "Graph([" + edges + "]).complement()", "g = Graph([" + edges + "])\ng.add_vertex(5)\n",
        std::string("{1: [2]} - {1: [2]}")}) {
    expect_refusal(text, "standard input:");
  }
}

TEST_F(Misreadings, NoPartOfAFileIsPassedOver) {
  expect_k4("1,2\r1,3\r1,4\n2,3\r\r\n2,4\r3,4\n");
  expect_k4(
      "a b\na c\na d\n\xEF\xBB\xBF"
      "b c\nb d\nc d\n");
  expect_k4("*Vertices 4\r*Edges\r1 2\r1 3\r1 4\r*Description more\r*Edges\r2 3\r2 4\r3 4\n");
  expect_k4(
      "DIMENSION: 4\nEDGE_DATA_SECTION\n1 2 1 3 1 4 2 3 2 4 -1\nFIXED_EDGES_SECTION\n3 4 -1\n");
  expect_refusal("*Vertices 3\n*Edges\n1 2\n*Vector v\n*Vertices 3\n1\n1\n1\n*Edges\n2 3\n",
                 "*Edges");
  expect_refusal("p hs 3 2\n1 2\n2 3\n", "does not know the problem");
  expect_refusal("1: 2\n2: 1\nhub: 1 2\n", "hub");
  expect_refusal("graph [ node [ id 1 ] part [ node [ id 2 ] ] ]", "not directly inside");
  expect_refusal("<graphml><graph><node id='a'/></graph><node id='b'/></graphml>",
                 "outside any <graph>");
  expect_refusal(R"({"nodes":[1,2,3],"edges":[[1,2]],"more_edges":[[2,3]]})", "more_edges");
}

TEST_F(Misreadings, LinksMayHoldPositionsOrNames) {
  const std::string links = R"(],"links":[{"source":0,"target":1}]})",
                    as_edges = "halin convert --to edgelist";
  EXPECT_EQ(output(as_edges, R"({"nodes":[{"id":"x"},{"id":"y"})" + links), "x y\n");
  EXPECT_EQ(output(as_edges, R"({"nodes":[{"name":"x"},{"name":"y"}],"links":[["x","y"]]})"),
            "x y\n");
  expect_refusal(R"({"nodes":[{"name":2},{"name":0},{"name":1})" + links,
                 "positions of the nodes or their names");
}

TEST_F(Misreadings, NamesSurviveOtherTools) {
  const std::string labels = "halin certify --names label | jq -r '.graph.labels[]'";
  EXPECT_EQ(output(labels, "*Vertices 3\n1 \"R&amp;D\"\n2 \"a \\\"b\\\"\"\n3 \"&#34;c\\\"\n"),
            "R&D\na \"b\"\n\"c\\\n");
  EXPECT_EQ(
      output(labels,
             "<graphml><key id='label' for='node'><default>z</default></key><graph><node id='1'/>"
             "<node id='2'><data key='label'>a<!-- "
             "-->b<![CDATA[<c]]></data></node></graph></graphml>"),
      "z\nab<c\n");
  EXPECT_TRUE(ends(run("halin convert --to gml", R"({"R&D": ["\"q"]})"), 0, R"("R&amp;D" ]
  node [ id 1 label "&quot;q")"));
  EXPECT_TRUE(
      ends(run("halin convert --to edgelist", "C# D\n"), 0, "networkx takes for a comment"));
  EXPECT_TRUE(ends(
      run("halin recognize", "graph [ node [ id +1 ] node [ id 02 ] edge [ source 1 target 2 ] ]"),
      0, "m=1"));
}

TEST_F(Misreadings, ACycleMayBeWrappedOrATable) {
  write("g", prism);
  for (const char* text :
       {"0 1 2 5\n4 3 0\n", ",from,to\n0,0,1\n1,1,2\n2,2,5\n3,5,4\n4,4,3\n5,3,0\n",
        "0 1 7\n1 2 7\n2 5 7\n5 4 7\n4 3 7\n3 0 7\n"})
    EXPECT_TRUE(ends(run("halin verify hamiltonian-cycle g -", text), 0, "VERIFIED"));
}

TEST_F(Misreadings, AnUnknownNotationIsNoFalseWitness) {
  write("g", k4);
  expect_refusal("Tour: 0 1 2 3\n", "standard input:", "halin verify hamiltonian-cycle g -");
  write("named", "a b\nb c\nc a\n");
  expect_refusal("vertex\na\nb\nc\n", "found 'vertex'", "halin verify hamiltonian-cycle named -");
  expect_refusal("reversed([0, 1, 2, 3])\n", "expected", "halin verify hamiltonian-cycle g -");
  expect_refusal("[0, 1, 2, 3]\n", "expected edges", "halin verify kuratowski g -");
  for (const std::string& text :
       {std::string("{0: {1: {'next': 2}}}"), output("halin convert --to graphml g"),
        std::string("[[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]]")}) {
    expect_refusal(text, "standard input:", "halin verify embedding g -");
  }
}

}  // namespace
}  // namespace halin::testing
