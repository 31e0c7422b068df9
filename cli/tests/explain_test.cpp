#include "programs.hpp"

namespace halin::testing {
namespace {

using Explain = WithShell;
using LargeExplanations = WithShell;

TEST_F(Explain, SpeaksInTheUsersNames) {
  for (const auto& [graph, words] : std::vector<std::pair<std::string, std::string>>{
           {"graph { a -- b }", "it has 2 vertices"},
           {"graph { a -- {b c d}; b -- c -- d }", "vertex b has degree 2"},
           {"D~{\n", "it has 10 edges, and 2n - 2 is 8"},
           {"graph { {Anna Boris} -- {c d e f}; c -- d; e -- f }",
            "removing vertices Anna and Boris disconnects it, while a Halin graph is 3-connected. "
            "One part "
            "is {c, d}."},
           {"graph { {a b c} -- {x y z} }",
            "Each of a, b, c is joined to each of x, y, z, by the paths a - x; a - y;"},
           {cube,
            "no face has the 5 edges of a leaf cycle (m - n + 1). Of its 6 faces, 6 have 4 edges: "
            "("},
           {wheel7, "Halin: if the edges of the cycle "}}) {
    EXPECT_TRUE(ends(run("halin explain", graph), 0, words));
  }
}

TEST_F(Explain, AllOnEightVerticesVerify) {
  EXPECT_EQ(output("nauty-geng -q 8 > g; halin explain --json g | halin verify explanation g - | "
                   "grep -c '^VERIFIED'"),
            "12346\n");
}

TEST_F(Explain, ForgeriesOfEachKindAreRejected) {
  write("g", prism);
  for (const auto& [forgery, reason] : std::vector<std::pair<std::string, std::string>>{
           {R"("kind":"leaf-cycle","cycle":[0,1,2])", "another cycle"},
           {R"("halin":false,"kind":"leaf-cycle","cycle":[0,1,4,3])", "its claim"},
           {R"("kind":"too-small")", "has 6 vertices"},
           {R"("kind":"low-degree","vertex":0)", "has degree 3"},
           {R"("kind":"low-degree","vertex":6)", "no vertex 6"},
           {R"("kind":"too-dense")", "not more than"},
           {R"("kind":"cut","vertices":[0,4])", "not disconnected"},
           {R"("kind":"cut","vertices":[1,2,3])", "a cut of 3"},
           {R"("kind":"cut")", "the keys"},
           {R"("kind":"kuratowski","edges":[[0,1],[1,2],[0,2]])", "not a subdivision"},
           {R"("kind":"no-leaf-face","embedding":)" + output("halin witness embedding g"),
            "is a leaf cycle"},
           {R"("kind":"no-leaf-face","embedding":{})", "is missing"},
           {R"("kind":"odd")", "no kind odd"}}) {
    EXPECT_TRUE(ends(run("halin verify explanation g -", '{' + forgery + '}'), 1, reason));
  }
}

TEST_F(LargeExplanations, NeedNoStack) {
  const std::string cycle = "for (i = 0; i < k; i++) { print i, (i + 1) % k; ";
  for (const auto& [edges, kind] : std::vector<std::pair<std::string, std::string>>{
           {"k = 50000; " + cycle + "print k + i, k + (i + 1) % k; print i, k + i }",
            "no-leaf-face"},
           {"k = 100000; " + cycle + "print i, k + i % 2 }", "no-leaf-face"},
           {"k = 100000; " + cycle + "if (i < k / 2) print i, i + k / 2 }", "kuratowski"},
           {"k = 100000; " + cycle + "print i, k + i % 3 }", "kuratowski"},
           {"for (i = 2; i < 100000; i += 4) { print 0, i; print 1, i + 3; print i, i + 1; print "
            "i, i + 2; print i + 1, i + 2; print i + 1, i + 3; print i + 2, i + 3 }",
            "cut"}}) {
    EXPECT_TRUE(
        ends(run("awk 'BEGIN { " + edges +
                 " }' > g; ulimit -s 1024; halin explain --json g | halin verify explanation g -"),
             0, "kind=" + kind));
  }
  EXPECT_TRUE(ends(run("nauty-genspecialg -q -P500001,1 | halin explain"), 2,
                   "limited to 1000000 vertices"));
}

}  // namespace
}  // namespace halin::testing
