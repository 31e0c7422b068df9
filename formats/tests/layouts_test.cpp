// Files that would pass for another graph. Each gives its own, or a refusal whose advice does.
#include <regex>

#include "cli/tests/programs.hpp"

namespace halin::testing {
namespace {

class Layouts : public WithShell {
 protected:
  void expect_size(const std::string& command, const std::string& input,
                   const std::string& size) const {
    EXPECT_TRUE(ends(run(command, input), 0, "graph 1 (" + size + ")")) << input;
  }

  void expect_refusal(const std::string& input, const std::string& message,
                      const std::string& flags = "") const {
    const auto result = run("halin recognize " + flags, input);
    EXPECT_TRUE(ends(result, 2, message)) << input;
    EXPECT_EQ(result.out, "") << input;
  }
};

TEST_F(Layouts, EachFixtureGivesItsGraphOrARefusal) {
  std::istringstream table(read_file("fixtures/layouts/EXPECTED.tsv"));
  const std::regex row(R"((\S+)\t(\d+)\t(\d+)\t(\w+)\t([^\t]+)\t.*)"),
      flags(R"(; say (--\S+ \S+) )");
  std::size_t rows = 0;
  for (std::string line; std::getline(table, line);) {
    std::smatch cells, advice;
    if (!std::regex_match(line, cells, row)) continue;
    ++rows;
    const std::string file = "fixtures/layouts/" + cells.str(1);
    const std::string answer =
        "graph 1 (n=" + cells.str(2) + ", m=" + cells.str(3) + "): halin=" + cells.str(4);
    for (const std::string& command : {"halin recognize " + file, "halin recognize <" + file}) {
      const auto first = run(command);
      const bool is_refused = first.status == 2 && first.out.empty() && cells[5] != "read";
      if (is_refused && !std::regex_search(first.err, advice, flags)) continue;
      const auto result = is_refused ? run(command + ' ' + advice.str(1)) : first;
      EXPECT_TRUE(ends(result, 0, answer));
      EXPECT_EQ(occurrences(result.out, "\n"), 1U) << result;
    }
  }
  EXPECT_EQ(rows, 47U);
}

TEST_F(Layouts, OtherFormatsAreRefusedByName) {
  for (const auto& [text, name] : std::vector<std::pair<std::string, std::string>>{
           {"DL n=3\nformat = edgelist1\ndata:\n1 2\n", "UCINET DL"},
           {"nodedef>name VARCHAR\na\nb\nedgedef>node1 VARCHAR,node2 VARCHAR\na,b\n", "GDF"},
           {"LEDA.GRAPH\nvoid\nvoid\n-2\n2\n|{}|\n|{}|\n1\n1 2 0 |{}|\n", "LEDA"},
           {"# a\nb 1\nc 1\n# b\nc 1\n", "LGL"},
           {"1 a\n2 b\n3 c\n#\n1 2\n", "TGF"},
           {"% bip unweighted\n1 1\n1 2\n", "two-mode"},
           {"graph TD\n a --> b\n", "Mermaid"},
           {"a:\n- b\n- c\n", "YAML"},
           {"<?xml version='1.0'?><graph><node id='1'/></graph>", "XGMML"},
           {R"({"elements":{"nodes":[],"edges":[]}})", "Cytoscape"},
           {output("nauty-listg -c", k4), "dreadnaut"},
           {output("nauty-listg -d", k4), "dreadnaut"},
           {output("nauty-listg -M", k4), "Magma"},
           {output("nauty-listg -W", k4), "Maple"},
           {output("nauty-listg -G", k4), "GAP"},
           {output("nauty-listg -s", k4), "only the size"}}) {
    expect_refusal(text, name);
  }
}

TEST_F(Layouts, NeighboursUnderMadeUpLabelsAreLists) {
  for (const char* k4_table :
       {",V1,V2,V3\n1,2,3,4\n2,1,3,4\n3,1,2,4\n4,1,2,3\n",
        ",0,1,2\n0,2,3,4\n1,1,3,4\n2,1,2,4\n3,1,2,3\n", "0,1,2\n2,3,4\n1,3,4\n1,2,4\n1,2,3\n",
        ",0,1,2\na,b,c,d\nb,a,c,d\nc,a,b,d\nd,a,b,c\n",
        " [,1] [,2] [,3]\n[1,] 2 3 4\n[2,] 1 3 4\n[3,] 1 2 4\n[4,] 1 2 3\n"})
    expect_size("halin recognize", k4_table, "n=4, m=6");
  EXPECT_TRUE(ends(run("halin recognize", "0,1\n1,2\n1,3\n2,3\n"), 0, "header from pandas"));
}

TEST_F(Layouts, PiecesOfSentencesAndPrintoutsAreNoVertices) {
  expect_refusal("source,1,2,3,4\n0,1,1,1,1\n1,0,1,0,1\n2,0,0,1,0\n3,0,0,0,1\n", "matrix");
  expect_refusal("(array([0, 0, 1]), array([1, 2, 2]))\n", "zip");
  expect_refusal("  1 2 3\n2 1\n3 1 1\n4 1 1 1\n", "standard input");
  expect_refusal("b'>>graph6<<D|s\\n'\n", "decode");
  expect_refusal("b'D|s\\n'\n", "decode");
  expect_refusal("Vertex 1: 2 3\nVertex 2: 1 3\nVertex 3: 1 2\n", "standard input");
  expect_refusal("e1 = (1, 2)\ne2 = (2, 3)\ne3 = (1, 3)\n", "standard input");
  expect_refusal("A-B 5\nB-C 7\nA-C 2\n", "a whole edge");
  expect_refusal("A: B\nB: A\nD: none\n", "a missing value");
  expect_refusal("from,to\nA,B\nD,NA\n", "a missing value");
  expect_size("halin recognize", "from,to\nA,B\nD,\"NA\"\n", "n=4, m=2");
  for (const std::string format : {"edgelist", "csv", "tsv"})
    expect_size("halin convert --to " + format + " | halin recognize", R"({"NA": ["a:", "="]})",
                "n=3, m=2");
}

TEST_F(Layouts, WhatIsNoGraphIsRefused) {
  expect_refusal("1 0 1 0\n1 1 0 0\n0 1 1 1\n0 0 0 1\n1 1 0 1\n", "not square");
  expect_refusal(",a,b,c,sum\na,0,1,1,2\nb,1,0,0,1\nc,1,0,0,1\n", "standard input:");
  expect_refusal("0,1.0,2.0,3.0\n1,0.0,2.0,3.0\n2,0.0,1.0,3.0\n3,0.0,1.0,2.0\n", "standard input");
  expect_refusal("0 0 0 1 1 2\n1 2 3 2 3 3\n", "more columns than rows");
  expect_refusal("  (0, 1)\t1\n  (1, 0)\t1\n", "scipy");
  expect_refusal("a a 0\na b 1\nb a 1\nb b 0\n", "entries of a matrix");
  expect_refusal("a;b c d\nb;c d\nc;d\n", "is a list of vertices");
  expect_refusal("0 1\n1 2\n.. ..\n8 9\n", "left out");
  expect_refusal("4 7\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "METIS declares 7 edges, but lists 6");
  expect_refusal("# 5 vertices\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n", "states 5 vertices");
  expect_refusal("Nodes: 3\nEdges: 2\n1 2\n2 3\n", "standard input:");
  expect_refusal("{'source': [0, 0, 1], 'target': [1, 2, 2]}", "columns of a table");
  expect_refusal(R"({"edges":[[1,2]],"isolated":[3]})", "cannot tell what 'isolated' says");
  expect_refusal(R"({"nodes":[1,2,3],"links":[[1,2]],"edges":[[1,3]]})", "differ");
}

TEST_F(Layouts, AnExtensionCountsOnlyWhereTheContentFits) {
  for (const std::string name :
       {"x.net", "x.graph", "x.mtx", "x.gml", "x.dl", "x.tgf", "x.sif", "x.mat", "x.g6"}) {
    expect_size("cat > " + name + "; halin recognize " + name, "a b\nb c\nc d\n", "n=4, m=3");
  }
  const std::string either = "1 2 3\n2 3 4\n3 4 1\n4 1 2\n";
  expect_refusal(either, "different graphs");
  expect_size("cat > g.edges; halin recognize g.edges", either, "n=4, m=4");
  expect_size("cat > g.adjlist; halin recognize g.adjlist", either, "n=4, m=6");
}

TEST_F(Layouts, TheUserHasTheLastWord) {
  const std::string table = "when,who,what,whom\n1,a,x,b\n2,b,y,c\n3,c,x,d\n";
  expect_size("halin recognize --columns who,whom", table, "n=4, m=3");
  expect_size("halin recognize --columns 2,3", table, "n=5, m=3");
  expect_refusal(table, "no header has the columns 'who,why'", "--columns who,why");
  expect_refusal(table, "an edge needs two names", "--columns 2,9");
  expect_refusal(table, "two different", "--columns 2,2");
  expect_refusal(k4, "not in graph6", "--from graph6 --columns 1,2");
  expect_refusal(k4, "graph6 has none", "--names label");
  expect_size("halin recognize --from edgelist", "2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "n=3, m=3");
}

TEST_F(Layouts, PajekInEverySection) {
  for (const std::string body :
       {"*Edges\n1 2 1 c Red\n*Arcs :1 \"likes\"\n3 1\n1 3\n",
        "*Arcslist\n1 2 3\n*Edgeslist\n2 1\n", "*Matrix\n0 1 1 0\n1 0 0 0\n1 0 0 0\n0 0 0 0\n"}) {
    expect_size(
        "halin recognize",
        "% note\n*Network a\n*Vertices 4\n" + body + "*Partition p\n*Vertices 4\n1\n1\n2\n2\n",
        "n=4, m=2");
  }
  expect_size("halin recognize", "*Vertices 5 2\n*Matrix\n1 1 0\n0 1 1\n", "n=5, m=4");
  EXPECT_EQ(output("halin convert --to tsv",
                   "*vertices 2\n1 \"New York\" 0.1 0.2\n2 Rome\n*edges\n1 2\n"),
            "New York\tRome\n");
  expect_refusal("*Vertices 2\n*Edges\n1 2\n*Events\n", "expected a section of Pajek");
}

TEST_F(Layouts, MetisWithCommentsWeightsAndABlankRow) {
  expect_size("halin recognize",
              "% a path\n4 2 011 2\n5 5 2 9\n% its middle\n5 5 1 9 3 9\n5 5 2 9\n5 5\n",
              "n=4, m=2");
  expect_size("halin recognize", "5 6\n\n3 4 5\n2 4 5\n2 3 5\n2 3 4\n", "n=5, m=6");
}

TEST_F(Layouts, NamesComeFromAnAttribute) {
  const std::string cycle = "halin witness hamiltonian-cycle ", folder = "fixtures/other/";
  EXPECT_TRUE(ends(run(cycle + folder + "igraph.graphml"), 0, "--names name"));
  EXPECT_TRUE(ends(run(cycle + folder + "igraph.graphml --names name"), 0, "Anna "));
  EXPECT_TRUE(ends(run(cycle + folder + "named-entities.gml"), 0, "é1 "));
  EXPECT_TRUE(ends(run(cycle + folder + "percent-names.dot"), 0, "%1"));
  EXPECT_EQ(output("halin convert --to edgelist --names label",
                   "graph { 1 [label=x]; 2 [label=y]; 1 -- 2 }"),
            "x y\n");
  expect_refusal("graph { 1 [label=x]; 2 [label=x] }", "two nodes have 'x'", "--names label");
}

TEST_F(Layouts, WhatMaySurpriseGetsANote) {
  for (const auto& [file, note] : {std::pair("header-only", "a header and no row"),
                                   {"zero-weights", "even if its weight is 0"},
                                   {"name-case", "differ only in case"}}) {
    EXPECT_TRUE(
        ends(run(std::string("halin recognize fixtures/other/edges-") + file + ".csv"), 0, note));
  }
  EXPECT_TRUE(ends(run("halin recognize fixtures/layouts/edges-pandas-index.csv"), 0,
                   "read as an edge list: columns 'u' and 'v', 8 vertices, 13 edges"));
  const std::string k4_with_a_large_name =
      "1 2\n1 3\n2 3\n1 9007199254740993\n2 9007199254740993\n3 9007199254740993\n";
  for (const std::string command : {"witness embedding", "convert --to json", "draw --to json"}) {
    EXPECT_TRUE(ends(run("halin " + command, k4_with_a_large_name), 0, "greater than 2^53"));
  }
}

TEST_F(Layouts, WitnessesAsOtherToolsPrintThem) {
  for (const std::string arguments :
       {"hamiltonian-cycle prism.edges w-arrows.txt",
        "hamiltonian-cycle prism.edges w-concorde.sol",
        "hamiltonian-cycle prism.edges <(echo '1-2-3-6-5-4')",
        "embedding prism.edges w-gap-embedding.txt", "embedding fr.g6 embedding-bare-rows.txt"}) {
    EXPECT_TRUE(ends(run("cd fixtures/other; halin verify " + arguments), 0, "VERIFIED"));
  }
  EXPECT_EQ(run("cd fixtures/other; halin verify embedding three.g6 three.emb | cut -c1-8").out,
            "VERIFIED\nREJECTED\nVERIFIED\n");
}

using LargeLayouts = Layouts;

TEST_F(LargeLayouts, AreJudgedOnTheirStartAndHeldToIt) {
  output("halin generate halin 30000 --to edgelist > g");
  const std::string m = output("printf %s $(wc -l < g)");
  for (const std::string& text :
       {"echo 30000 " + m + "; cat g",
        std::string("echo ,u,v; awk '{ print NR - 1 \",\" $1 \",\" $2 }' g"),
        std::string("awk '{ print $0, NR % 7 }' g"),
        "echo 30000 " + m +
            "; awk '{ n[$1] = n[$1] \" \" $2 + 1; n[$2] = n[$2] \" \" $1 + 1 } END { for (v = 0; v "
            "< 30000; v++) print n[v] }' g",
        std::string("awk '{ n[$1] = n[$1] \" \" $2; n[$2] = n[$2] \" \" $1 } END { for (v in n) "
                    "print v n[v] }' g")}) {
    EXPECT_TRUE(
        ends(run("{ " + text + "; } | halin recognize"), 0, "(n=30000, m=" + m + "): halin=yes"));
  }
  EXPECT_TRUE(ends(run("{ cat g; echo 1 2 3; } | halin recognize"), 2, "this row has 3 cells"));
  EXPECT_TRUE(ends(run("{ cat g; echo from to; cat g; } | halin recognize"), 2, "another header"));
  EXPECT_TRUE(ends(run("awk '{ print NR, $0 }' g | halin recognize"), 2,
                   "--columns 2,3 for an edge list (30000 vertices"));
  EXPECT_TRUE(ends(run("halin generate halin 1500 --to matrix | halin recognize"), 0, "halin=yes"));
}

}  // namespace
}  // namespace halin::testing
