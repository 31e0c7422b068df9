// What `halin draw` writes. The geometry is tested in proptests, and the report in a browser.
#include "programs.hpp"

namespace halin::testing {
namespace {

using Draw = WithShell;

TEST_F(Draw, TreeAndCycleDifferInColourAndStroke) {
  const std::string svg = output("halin draw --highlight --packing", frucht);
  EXPECT_EQ(occurrences(svg, R"(class="tree" stroke="#0072b2"/>)"), 11U);
  EXPECT_EQ(occurrences(svg, R"(class="leaf-cycle" stroke="#d55e00" stroke-dasharray)"), 7U);
  EXPECT_EQ(occurrences(svg, "<path"), 18U + 12U);
  EXPECT_EQ(occurrences(svg, "<circle"), 8U);
  EXPECT_EQ(occurrences(svg, "</text>"), 12U);
}

TEST_F(Draw, ANoShowsItsReason) {
  // A subdivision of K3,3 has six branch vertices.
  EXPECT_EQ(occurrences(output("halin draw", petersen), R"(class="blamed")"), 6U);
  const std::string svg = output("halin draw", "EEzo\n");
  EXPECT_EQ(occurrences(svg, R"(<g class="blamed"><title>2</title>)"), 1U);
  EXPECT_EQ(occurrences(svg, "Not Halin: vertex 2 has degree 2</text>"), 1U);
  for (const char* tiny : {"?\n", "@\n", "A?\n", "Bw\n"})
    EXPECT_EQ(occurrences(output("halin draw", tiny), "nan"), 0U);
}

TEST_F(Draw, MonoHasOnlyGreys) {
  for (const std::string& graph : {frucht, petersen}) {
    for (const std::string format : {"svg", "tikz"}) {
      EXPECT_EQ(output("halin draw --mono --highlight --to " + format +
                           R"( | grep -Eoi '(#|HTML..)[0-9a-f]{6}' > colours;)"
                           R"( test -s colours && sed -E '/(..)\1\1$/d' colours)",
                       graph),
                "");
    }
  }
}

TEST_F(Draw, NamesCanBeLeftOut) {
  EXPECT_EQ(occurrences(output("halin draw --no-names", frucht), "</text>"), 0U);
  EXPECT_EQ(occurrences(output("halin draw --no-names --to tikz", frucht), "[halin vertex]"), 12U);
}

using LargeFigures = WithShell;

TEST_F(LargeFigures, CompileAloneAndInAPaperWhateverTheNamesHold) {
  const std::string pdflatex = "pdflatex -halt-on-error -interaction=batchmode -no-shell-escape ";
  const std::string wheel =
      R"({"\\stop": ["}{", "$&#_", "%^^M~", "\u0151\u03b1", "\u6f22\n\n", "\"<|>"],)"
      R"( "}{": ["$&#_"], "$&#_": ["%^^M~"], "%^^M~": ["\u0151\u03b1"],)"
      R"( "\u0151\u03b1": ["\u6f22\n\n"], "\u6f22\n\n": ["\"<|>"], "\"<|>": ["}{"]})";
  const std::string text = output("halin draw --highlight --packing -o figure.tex 2> notes && " +
                                      pdflatex + "figure > log && pdftotext figure.pdf -",
                                  wheel);
  for (const char* name : {"\\stop", "}{", "$&#_", "%^^M~", "<|>", "[U+6F22]"})
    EXPECT_EQ(occurrences(text, name), 1U) << name << " in " << text;

  const std::string paper = R"(\documentclass{article}\usepackage{tikz}\begin{document})"
                            R"(\input{figure} Afterwards\end{document})";
  EXPECT_EQ(
      occurrences(
          output("cat > paper.tex && " + pdflatex + "paper > log && pdftotext paper.pdf -", paper),
          "Afterwards"),
      1U);
}

TEST_F(LargeFigures, HaveRoomForTheNamesOfMostVertices) {
  for (const std::string seed : {"1", "2", "3"}) {
    const std::string svg =
        output("halin generate d3-reducible 200 --seed " + seed + " | halin draw");
    EXPECT_GE(occurrences(svg, "</text>"), 180U);
  }
}

TEST_F(Draw, JsonHasThreePointsForEachEdge) {
  EXPECT_EQ(output("halin draw -o d.json && jq -c '[(.nodes | length), (.nodes[0] | keys), (.edges "
                   "| length), (.edges[0] | keys)]' d.json",
                   prism),
            R"([6,["id","x","y"],9,["source","target","through"]])"
            "\n");
}

TEST_F(Draw, KeepsOutWhatDoesNotBelong) {
  EXPECT_TRUE(ends(run("halin draw -o x.dot", k4), 2, "halin convert"));
  EXPECT_EQ(
      occurrences(
          output("mkdir private; cat > private/g.g6; halin draw $PWD/private/g.g6 --to html", k4),
          "private"),
      0U);
  const std::string svg =
      output("halin draw", R"({"a\uffff": ["b\u0001"], "b\u0001": ["c\ufffe"]})");
  for (const char* forbidden : {"\xEF\xBF\xBF", "\xEF\xBF\xBE", "\x01"})
    EXPECT_EQ(occurrences(svg, forbidden), 0U);
}

TEST_F(Draw, SaysWhereItStops) {
  // A chain of triangles, each grown from a corner of the last.
  std::vector<std::array<int, 2>> edges{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};
  for (int p = 3; p < 300; p += 2) {
    int corner = p;
    for (auto& edge : edges) {
      if (edge[1] == p) edge[1] = corner++;
    }
    edges.insert(edges.end(), {{p, p + 1}, {p, p + 2}, {p + 1, p + 2}});
  }
  std::string nested;
  for (const auto& [u, v] : edges) nested += std::to_string(u) + ' ' + std::to_string(v) + '\n';

  EXPECT_TRUE(
      ends(run("halin draw --layout radial", truncated_tetrahedron), 2, "is for Halin graphs"));
  EXPECT_TRUE(ends(run("halin draw --layout planar", k33), 2, "not planar"));
  EXPECT_TRUE(ends(run("halin draw", k4 + k4), 2, "a second graph"));
  EXPECT_TRUE(ends(run("halin generate wheel 20001 | halin draw"), 2, "limited to 20000 vertices"));
  EXPECT_TRUE(ends(run("halin generate halin 200 | halin draw --layout lombardi"), 0,
                   "without zooming in"));
  EXPECT_TRUE(ends(run("halin draw --layout lombardi", nested), 2, "precision runs out"));
}

}  // namespace
}  // namespace halin::testing
