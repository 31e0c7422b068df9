// Rectangles in files and in pictures. Their geometry is tested in proptests.
#include "programs.hpp"

namespace halin::testing {
namespace {

class Rectangles : public WithShell {
 protected:
  testing::Run verified_on_path(const std::string& witness) const {
    write("path.edges", "a b\nb c\n");
    return run("halin verify rectangles path.edges -", witness);
  }
};

TEST_F(Rectangles, OfAStreamAreVerified) {
  write("g.g6", k4 + prism + wheel7 + frucht + truncated_tetrahedron);
  EXPECT_TRUE(
      ends(run("halin witness rectangles g.g6 | halin verify rectangles g.g6 -"), 0, "5 verified"));
  EXPECT_TRUE(ends(run("halin witness rectangles", cube), 1, "not D3-reducible"));
}

TEST_F(Rectangles, AreClosedAndMayHaveAnyCoordinates) {
  for (const char* witness :
       {R"({"a":[0,0,1,1],"b":[1,1,2,2],"c":[2,0,3,1]})",
        "{'a': (-1.5, 0, 0, 0), 'b': (0.0, 0, 1e3, 1), 'c': (7, 0.5, 7, 0.5)}",
        "{'a': [0, 0, 9007199254740992.0, 1], 'b': [0, 0, 9007199254740993, 1],"
        " 'c': [9007199254740993, 0, 9007199254740993, 1]}"})
    EXPECT_TRUE(ends(verified_on_path(witness), 0, "VERIFIED rectangles graph=1 rectangles=3"));
}

TEST_F(Rectangles, ThatAreWrongAreRejected) {
  for (const auto& [witness, reason] : std::vector<std::pair<const char*, const char*>>{
           {"{a: [0,0,1,1], b: [0,0,2,2], c: [1,1,3,3]}", "a -- c is not an edge"},
           {"{a: [0,0,1,1], b: [1,1,2,2], c: [3,3,4,4]}", "b -- c is an edge"},
           {"{a: [0,0,1,1], b: [1,1,2,2]}", "c has no rectangle"},
           {"{a: [0,0,1,1], b: [1,1,2,2], c: [2,2,3,3], a: [0,0,1,1]}", "a has two"},
           {"{a: [0,0,1,1], b: [1,1,2,2], c: [3,2,2,3]}", "is not in the order"}})
    EXPECT_TRUE(ends(verified_on_path(witness), 1, reason));
  EXPECT_TRUE(ends(verified_on_path("{a: [0,0,1]}"), 2, "expected [left, bottom, right, top]"));
  EXPECT_TRUE(ends(verified_on_path("{a: [0,0,1,nan]}"), 2, "expected a coordinate"));
  EXPECT_TRUE(ends(verified_on_path("[[0,0,1,1]]"), 2, "expected a dictionary"));
}

TEST_F(Rectangles, AreDrawnWithTheirLeaves) {
  const std::string svg = output("halin draw --layout rectangles --highlight", frucht);
  EXPECT_EQ(occurrences(svg, R"(<rect class="leaf")"), 7U);
  EXPECT_EQ(occurrences(svg, R"(<rect class="inner")"), 5U);
  EXPECT_EQ(occurrences(svg, "<path"), 12U);
  EXPECT_EQ(occurrences(svg, "</text>"), 12U);
  EXPECT_TRUE(ends(run("halin draw --layout rectangles", cube), 2, "is for D3-reducible"));
  EXPECT_TRUE(ends(run("halin draw --layout rectangles --to html", k4), 2, "only in SVG and TikZ"));
}

using LargeRectangles = WithShell;

TEST_F(LargeRectangles, KeepNamesAsText) {
  write("g.json", R"({"\\stop": ["}{", "$&#_", "<b>"], "}{": ["$&#_", "<b>"], "$&#_": ["<b>"]})");
  const std::string text = output(
      "halin draw g.json --layout rectangles --highlight -o figure.tex && pdflatex -halt-on-error "
      "-interaction=batchmode -no-shell-escape figure > log && pdftotext figure.pdf -");
  for (const char* name : {"\\stop", "}{", "$&#_", "<b>"})
    EXPECT_EQ(occurrences(text, name), 1U) << name << " in " << text;
  EXPECT_EQ(occurrences(output("halin draw g.json --layout rectangles"), "<b>"), 0U);
}

}  // namespace
}  // namespace halin::testing
