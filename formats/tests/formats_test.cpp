#include "cli/tests/programs.hpp"

namespace halin::testing {
namespace {

using namespace std::string_literals;

class Formats : public WithShell {
 protected:
  // Each graph as its number of vertices and its sorted edges, in the user's names.
  std::string graphs(const std::string& command, const std::string& input = "") const {
    return output(
        command + R"( | jq -r '.graph | (.labels // [range(.vertices) | tostring]) as $name |
        [.vertices] + ([.edges[] | map($name[.]) | sort | join("-")] | sort) | join(" ")')",
        input);
  }

  // The same by position, whatever the names.
  std::string numbered(const std::string& command, const std::string& input = "") const {
    return output(command + " | jq -c '.graph | [.vertices, (.edges | map(sort) | sort)]'", input);
  }

  void expect_graph(const std::string& text, const std::string& expected,
                    const std::string& flags = "") const {
    EXPECT_EQ(graphs("halin certify " + flags, text), expected + '\n') << text;
  }

  void expect_error(const std::string& text, const std::string& message) const {
    const auto result = run("halin recognize", text);
    EXPECT_TRUE(ends(result, 2, message)) << text;
    EXPECT_EQ(result.out, "") << text;
  }
};

TEST_F(Formats, SamplesOfOtherToolsAreReadByNameOnAPipeAndPacked) {
  const std::vector<std::pair<std::string, std::vector<std::string>>> samples{
      {frucht,
       {"frucht.header.g6", "frucht.planarg.pc", "frucht.listg.txt", "frucht.hcp",
        "frucht.planarity-embedding.1based.txt", "frucht.edgelist", "frucht.adjlist",
        "frucht.nodelink.json", "frucht.embedding.json", "frucht.gml", "frucht.graphml",
        "frucht.mtx"}},
      {wheel7,
       {"wheel6.d6", "wheel6.listg.dot", "wheel6.planarity-draw.txt", "wheel6.nodelink-edges.json",
        "wheel6.embedding.nodelink.json", "wheel6.neato.dot", "wheel6.gv2gml.gml"}},
      {cube, {"cube.listg-e.txt", "cube.listg-A.txt", "cube.attrs.edgelist"}},
      {truncated_tetrahedron,
       {"trunctet.dimacs", "trunctet.planarity-embedding.0based.txt", "trunctet.nx.csv",
        "trunctet.embedding.pydict.txt"}},
      {wheel7 + frucht + truncated_tetrahedron + cube + k33 + petersen,
       {"six.g6", "six.header.s6"}},
      {wheel7 + frucht + truncated_tetrahedron + cube, {"six.planarg.pc"}},
      {output("nauty-geng -q -c -d3 6"), {"mindeg3_n6.incremental.s6"}},
      {output("nauty-copyg -gq fixtures/samples/wheel69.s6"), {"wheel69.s6"}}};
  for (const auto& [graph6, files] : samples) {
    const std::string expected = numbered("halin certify", graph6);
    for (const std::string& file : files) {
      const std::string all_ways =
          "f=fixtures/samples/" + file +
          "; { halin certify $f && cat $f | halin certify && gzip <$f | halin certify; }";
      EXPECT_EQ(numbered(all_ways), output("cat .in .in .in", expected)) << file;
    }
  }
  EXPECT_TRUE(ends(run("halin recognize --require wheel fixtures/samples/wheel255.planarg.pc"), 0,
                   "n=256"));
}

TEST_F(Formats, EveryOutputOfListgIsRead) {
  const std::string expected = numbered("halin certify", frucht + cube);
  for (const std::string flags : {"", "-q", "-o1", "-e", "-eq", "-a", "-A", "-Aq", "-b", "-H", "-y",
                                  "-l20", "-t", "-ta", "-tA", "-taq"}) {
    EXPECT_EQ(numbered("nauty-listg " + flags + " | halin certify", frucht + cube), expected)
        << flags;
  }
}

TEST_F(Formats, Graph6AndSparse6) {
  const std::string complete = "4 0-1 0-2 0-3 1-2 1-3 2-3";
  for (const char* text :
       {"C~", "C~\r\n", "\nC~\n\n", ">>graph6<<C~\n", "~??C~\n", ":CcKI\n", "&C]|w\n"})
    expect_graph(text, complete);
  expect_graph(":CcJ\n", "4 0-1 0-2 1-2");
  expect_graph(":CcKI\n;b\n", complete + "\n4 0-2 0-3 1-2 1-3 2-3");
  expect_graph(":CcN\n", "4 0-1 0-2 1-2", "--simplify");
  expect_error(":CcN\n", "a loop at vertex 3; --simplify");
  expect_error(":Ab\n", "parallel edges 0 -- 1; --simplify");
  for (const char* text :
       {"C\n", "C~?\n", "C!\n", ":\n", ";b\n", ":CcKIjunk\n", ":CcKI~\n", ":~?@c_\n"})
    expect_error(text, "standard input:1: ");
}

TEST_F(Formats, Graph6MayStartLikeAnyOtherFormat) {
  for (const std::string n : {"15", "28", "36", "40", "49", "60", "63"}) {
    EXPECT_TRUE(ends(run("nauty-genspecialg -gq -c" + n + " | halin recognize"), 0,
                     "(n=" + n + ", m=" + n + ")"));
  }
}

TEST_F(Formats, PlanarCodeInEveryWidthAndOrder) {
  for (const std::size_t width : {1U, 2U, 4U}) {
    for (const std::string order : {" le", " be", ""}) {
      std::string bytes = ">>planar_code" + order + "<<" + std::string(width - 1, '\0');
      for (const char entry : "\3\2\3\0\3\1\0\1\2\0"s) {
        bytes += order == " le" ? entry + std::string(width - 1, '\0')
                                : std::string(width - 1, '\0') + entry;
      }
      expect_graph(bytes, "3 1-2 1-3 2-3");
      expect_error(bytes.substr(0, bytes.size() - 1), "cut off");
    }
  }
  expect_graph("4 bcd,adc,abd,acb\n", "4 a-b a-c a-d b-c b-d c-d");
  expect_error("3 bc,c,ab\n", "lists");
}

TEST_F(Formats, TablesAsPeopleSaveThem) {
  for (const std::string& text : {"é b\nb c#\nc# é\n"s, "\xEF\xBB\xBFé,b\r\nb,c#\r\nc#,é\r\n"s,
                                  "é;b\rb;c#\rc#;é"s, "\xE9\tb\nb\tc#\nc#\t\xE9\n"s,
                                  "Source,Target,Weight\n\"é\",\"b\",1.5\n,,\nb,c#,2\nc#,é,1\n"s,
                                  "My graph\n\nfrom;to\né;b\nb;c#\nc#;é\n"s,
                                  "sep=;\nId;Target;Source\n1;é;b\n2;b;c#\n3;c#;é\n"s,
                                  "# a comment\né b {'w': 1}\nb c# {}\nc# é {}\n"s}) {
    expect_graph(text, "3 b-c# b-é c#-é");
  }
  for (const std::string encoding : {"UTF-16", "UTF-16BE", "UTF-32"}) {
    EXPECT_EQ(
        graphs("iconv -f UTF-8 -t " + encoding + " > G.CSV; halin certify G.CSV", "a,b\nb,é\n"),
        "3 a-b b-é\n");
  }
  expect_graph("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "3 (0, 0)-(0, 1) (0, 1)-(1, 1)");
  expect_graph("\"New York\",Rome\nRome,\"a \"\"b\"\"\"\n", "3 New York-Rome Rome-a \"b\"");
  expect_graph("99999999999 7\n7 007\n", "3 007-7 7-99999999999");
  expect_graph(",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "3 a-b b-c");
  expect_graph("1: 2 3\n2: 1\n3: 1\n4:\n", "4 1-2 1-3");
  expect_graph("a b c d\nb a c d\nc a b d\nd a b c\n", "4 a-b a-c a-d b-c b-d c-d");
  expect_graph("Bw\n", "3 0-1 0-2 1-2", "--from g6");
}

TEST_F(Formats, EdgesAsPeopleAndProgramsPrintThem) {
  for (const char* text :
       {"1 -- 2\n1 -- 3\n", "1 -> 2\n3 -> 1\n", "e 1 2\ne 1 3\n", "{1,2}\n{1,3}\n",
        "(1, 2),\n(1, 3)\n", "[(1, 2), (1, 3)]", "[(1, 2, None),\n (1, 3, {'w': 1})]",
        "[\n [1, 2],\n [1, 3]\n]", "{{1, 2}, {1, 3}}"}) {
    expect_graph(text, "3 1-2 1-3");
  }
  expect_graph("a - b\na - c\n", "3 a-b a-c");
  expect_graph("\"a;\" f(x)\nf(x) \"(\"\n", "3 (-f(x) a;-f(x)");
}

TEST_F(Formats, PunctuationDoesNotBecomePartOfAName) {
  expect_error("1 2;\n1 3;\n2 3;\n", "'2;' looks like a piece of another notation");
  expect_error("# GMT \n0 2\n1 {}\n2 {}\n1 0\n2 0\n", "'{}' looks like");
  expect_error("1-2, 1-3, 1-4, 2-3\n", "put each edge on a line");
  expect_error(output("halin witness decomposition", k4), "not a graph");
}

TEST_F(Formats, ATitleIsNoVertex) {
  expect_graph("My report\t\n\t\na\tb\nb\tc\nc\ta\n", "3 a-b a-c b-c");
  expect_graph("My report,,\n,,\n0,1,1\n1,0,0\n1,0,0\n", "3 0-1 0-2");
  expect_error(",1\n0,2\n1,2\n", "standard input:1: an edge needs two names");
  expect_error("Title\n0 1 2\n1 2\n2\n", "may be a vertex or a title");
}

TEST_F(Formats, NamesThatLookMistakenGetANote) {
  EXPECT_TRUE(ends(run("halin recognize", "0,1.0\n0,2.0\n1,2.0\n"), 0,
                   "'1.0' and '1' are read as different"));
  EXPECT_TRUE(ends(run("halin recognize --from edgelist", "0,1\n1,2\n2,3\n3,NaN\n"), 0,
                   "'NaN' is the only name"));
  EXPECT_TRUE(
      ends(run("halin recognize", "a,b\nb,c\nC,a\n"), 0, "'C' and 'c' differ only in case"));
  EXPECT_TRUE(ends(run("halin count --from graph6", "AB\nAC\n"), 0, "padding bits"));
  expect_error("AB\nAC\n", "bad padding");
  EXPECT_TRUE(ends(run("halin recognize", "\u00e9 b\nb e\u0301\n"), 0, "names that look alike"));
}

TEST_F(Formats, AmbiguityIsAnErrorThatNamesFrom) {
  expect_error("left,right\na,b\nb,c\nc,a\n",
               "may be an edge or a header; use --from edgelist for an edge list (5 vertices, 4 "
               "edges), or use --from table");
  expect_graph("left,right\na,b\nb,c\nc,a\n", "3 a-b a-c b-c", "--from table");
  expect_error("3 2\n0 1\n1 2\n", "--from");
  expect_error("New York Rome\nRome Oslo\nOslo Bern\n", "--from");
  expect_error("PK\3\4....", "save it as CSV");
}

TEST_F(Formats, NumberedFormats) {
  expect_graph("c hi\np col 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", "3 1-2 2-3");
  EXPECT_TRUE(ends(run("halin recognize", "p edge 3 7\ne 1 2\n"), 0,
                   "note: 7 edges are declared, but the file lists 1"));
  expect_graph("p tw 4 2\n1 2\nc between\n2 3\n", "4 1-2 2-3");
  expect_error("p tw 4 3\n1 2\n", "3 edges are declared, but the file lists 1");
  expect_error("p edge 3 1\ne 1 5\n", "standard input:2: there is no vertex 5");
  expect_graph(
      "TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n-1\n",
      "3 1-2 1-3");
  expect_graph("%%MatrixMarket matrix coordinate real general\n3 3 3\n1 1 5\n1 2 0\n2 3 .5\n",
               "3 2-3");
}

TEST_F(Formats, BracketedFormats) {
  expect_graph("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]", "2 1-2");
  expect_graph("/* c */ strict graph G { a -- {b c}; node [x=y]; \"b\":p -- <c>; d }",
               "4 a-b a-c b-c");
  expect_graph(
      R"({"nodes":[{"id":1},{"id":"1"},{"id":[0,"a"]}],"edges":[{"source":1,"target":[0,"a"]}]})",
      "3 (0, 'a')-1");
  expect_graph(
      "<g:graphml xmlns:g='x'><g:graph><g:edge source='a&amp;' target='b'/><g:node "
      "id='a&amp;'/><g:node id='b'/></g:graph></g:graphml>",
      "2 a&-b");
  expect_error("graph {\n a -> b }", "line 2");
  EXPECT_TRUE(ends(run("halin recognize", "graph { a -- b }\n\ngraph {\n a -> b }"), 2, "line 4"));
  expect_error(
      "graph [ multigraph 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 2 "
      "target 1 ] ]",
      "parallel edges");
  expect_error("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]",
               "standard input:2: no node has the id 2");
}

TEST_F(Formats, NestingHasALimitAndEntitiesAreNotExpanded) {
  const auto repeated = [](const std::string& text) {
    std::string all;
    for (int i = 0; i < 20'000; ++i) all += text;
    return all;
  };
  for (const std::string& text :
       {"graph " + repeated("{"), "graph [ " + repeated("a [ "), "{\"nodes\":" + repeated("["),
        "<graphml><graph>" + repeated("<a>") + repeated("</a>") + "</graph></graphml>"}) {
    expect_error(text, "the limit of 200");
  }
  write("secret", "hidden");
  expect_error(
      "<!DOCTYPE graphml [<!ENTITY e SYSTEM 'secret'>]><graphml><graph><node "
      "id='&e;'/></graph></graphml>",
      "does not expand");
}

using LargeExpansions = Formats;

TEST_F(LargeExpansions, EndInAMessage) {
  const std::string names = "$(seq -f 'a%g' 5000)", others = "$(seq -f 'b%g' 5000)";
  for (const std::string& body :
       {"{" + names + "} -- {" + others + "}", "$(seq -s, 5000) -- $(seq -s, 5001 9999)"s,
        "subgraph s {" + names + "} subgraph s {} -- subgraph s {}",
        "$(seq 20000 | sed 's/.*/& [k&=1]/')"s}) {
    EXPECT_TRUE(ends(run("ulimit -v 1000000; echo \"graph { " + body + " }\" | halin count"), 2,
                     "exceeds the limit for DOT"))
        << body;
  }
  EXPECT_TRUE(ends(run("ulimit -v 1000000; echo \"graph { {$(seq 300)} -- {$(seq 301 600)} }\" | "
                       "halin recognize"),
                   0, "m=90000"));
  for (
      const std::string text :
      {"echo \"graph { {$(seq 1000)} -- {$(seq 1001 2000)} }\"", "echo 'p edge 50000000 0'",
       "echo '*Vertices 50000000'", "head -c 300000000 /dev/zero | tr '\\0' a",
       "printf '{\"nodes\":['; seq -s, 9000000; echo '],\"links\":[]}'",
       R"(echo '<graphml><graph>'; seq -f '<node id="%.0f"/>' 3000000; echo '</graph></graphml>')"}) {
    EXPECT_TRUE(
        ends(run("{ " + text + "; } | gzip -1 > g; ulimit -v 200000; halin certify g --threads 1"),
             2, "out of memory"))
        << text;
  }
}

TEST_F(Formats, ACutOffFileIsNotASmallerGraph) {
  for (const std::string file :
       {"frucht.gml", "frucht.graphml", "frucht.nodelink.json", "frucht.mtx", "frucht.hcp",
        "frucht.planarity-embedding.1based.txt", "wheel6.neato.dot", "frucht.planarg.pc"}) {
    EXPECT_EQ(run("head -c -20 fixtures/samples/" + file + " | halin recognize").status, 2) << file;
  }
  EXPECT_TRUE(ends(run("gzip <fixtures/samples/frucht.edgelist | head -c -9 | halin recognize"), 2,
                   "cut off"));
}

}  // namespace
}  // namespace halin::testing
