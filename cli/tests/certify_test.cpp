// recognize and certify, and the way from them to the checker.
#include "programs.hpp"

namespace halin::testing {
namespace {

using Recognize = WithShell;
using Certify = WithShell;
using Usage = WithShell;
using LargeGraphs = WithShell;

TEST_F(Recognize, GivesFourVerdictsAndAReason) {
  EXPECT_EQ(output("halin recognize", prism + truncated_tetrahedron + cube + "EEzo\n?\n"),
            "graph 1 (n=6, m=9): halin=yes d3-reducible=yes wheel=no dual-3-tree=yes\n"
            "graph 2 (n=12, m=18): halin=no d3-reducible=yes wheel=no dual-3-tree=yes; "
            "D3-reducible, but no face is a leaf cycle\n"
            "graph 3 (n=8, m=12): halin=no d3-reducible=no wheel=no dual-3-tree=no; "
            "reduces to an irreducible graph on 8 vertices; halin explain gives a reason that you "
            "can check by eye\n"
            "graph 4 (n=6, m=9): halin=no d3-reducible=no wheel=no dual-3-tree=no; "
            "vertex 2 has degree 2\n"
            "graph 5 (n=0, m=0): halin=no d3-reducible=no wheel=no dual-3-tree=no; "
            "has fewer than 4 vertices\n");
}

TEST_F(Recognize, WritesJsonInTheUsersNames) {
  EXPECT_EQ(output("halin recognize --json", "a b\nb c\nc a\nc d\\\n"),
            R"({"graph":1,"vertices":4,"edges":4,"verdict":{"halin":false,"d3-reducible":false,)"
            R"("wheel":false,"dual-3-tree":false},"reason":"vertex d\\ has degree 1"})"
            "\n");
}

TEST_F(Recognize, RequiresAClassOfEveryGraph) {
  EXPECT_EQ(run("halin recognize --require halin", k4 + frucht).status, 0);
  EXPECT_TRUE(ends(run("halin recognize --require wheel", k4 + frucht), 1, "not met by 1 of 2"));
  EXPECT_TRUE(ends(run("halin recognize --require wheel"), 1, "there is no graph"));
}

TEST_F(Certify, AllGraphsOnEightVertices) {
  const std::string lines =
      output("nauty-geng -q 8 > all.g6; halin certify all.g6 | halin-check --graph all.g6");
  EXPECT_EQ(occurrences(lines, "\n"), 12346U);
  EXPECT_EQ(occurrences(lines, "VERIFIED"), 12346U);
  EXPECT_EQ(occurrences(lines, "halin=yes"), 4U);
  EXPECT_EQ(occurrences(lines, "d3-reducible=yes"), 5U);
}

TEST_F(Certify, WritesAllWitnessesOrNone) {
  EXPECT_TRUE(ends(run("halin certify | halin-check", frucht), 0,
                   "=yes leaf-cycle hamiltonian-cycle embedding graph=embedded"));
  EXPECT_TRUE(
      ends(run("halin certify --trace-only | halin-check", frucht), 0, "=yes graph=embedded"));
}

TEST_F(Certify, BindsEdgeListsByName) {
  for (const char* edges :
       {"é b\nb \\\n\\ é\n", "10 20\n20 7\n", "1 2\n2 3\n", "01 1\n1 2\n", "0 1\n1 0\n2 1\n"}) {
    write("g.edges", edges);
    EXPECT_TRUE(ends(run("halin certify g.edges | halin-check --graph g.edges"), 0, "graph=bound"));
  }
}

TEST_F(Certify, SurvivesJq) {
  EXPECT_TRUE(ends(run("halin certify | jq -S . | halin-check --require halin", frucht + k4), 0,
                   "VERIFIED"));
}

TEST_F(Usage, EveryCommandHasHelpWithAnExample) {
  for (const std::string command : {"", "recognize", "explain", "certify", "witness", "verify",
                                    "audit", "convert", "filter", "count", "generate", "draw"}) {
    EXPECT_TRUE(ends(run("halin " + command + " --help"), 0, "Example"));
  }
  EXPECT_EQ(output("halin --version"), "halin " HALIN_VERSION "\n");
}

TEST_F(Usage, MistakesAreNamed) {
  EXPECT_TRUE(ends(run("halin"), 2, "halin [OPTIONS]"));
  EXPECT_EQ(run("halin").out, "");
  EXPECT_TRUE(ends(run("halin recognise"), 2, "did you mean recognize?"));
  EXPECT_TRUE(ends(run("halin certify --trace_only"), 2, "did you mean --trace-only?"));
  EXPECT_TRUE(ends(run("halin filter planar"), 2, "there is no class 'planar'"));
  EXPECT_TRUE(ends(run("halin recognize nothing.g6"), 2, "nothing.g6: cannot open the file"));
  EXPECT_TRUE(ends(run("halin draw g.g6 g.svg"), 2, "use -o"));
  EXPECT_TRUE(ends(run("halin witness hamiltonian-cycle -o c.g6", k4), 2, "choose one with --to"));
  EXPECT_TRUE(ends(run("halin recognize ."), 2, "Is a directory"));
  EXPECT_TRUE(ends(run("halin recognize --threads -1"), 2, "expected a number"));
  EXPECT_TRUE(ends(run("halin recognize --max-vertices 5", prism), 2, "exceed the limit of 5"));
  EXPECT_TRUE(ends(run("script -qec 'halin recognize' /dev/null"), 0, "reading from the terminal"));
}

TEST_F(Usage, AFileAppearsWholeOrNotAtAll) {
  write("out.json", "old");
  EXPECT_EQ(run("halin certify -o out.json", k4 + "C\n").status, 2);
  EXPECT_TRUE(ends(run("halin certify out.json -o ./out.json"), 2, "-o would replace it"));
  EXPECT_EQ(read("out.json"), "old");
  EXPECT_EQ(output("ls -A | grep -c halin- || true"), "0\n");
  EXPECT_TRUE(ends(run("halin certify -o out.json.gz && zcat out.json.gz | halin-check", k4), 0,
                   "VERIFIED"));
}

TEST_F(Usage, ADescriptorIsWrittenToAndNotReplaced) {
  for (const std::string way : {"/dev/stderr 2>>log", "/dev/fd/3 3>>log", "/proc/self/fd/3 3>>log",
                                "link 3>>log", "/dev/stdout >>log"}) {
    EXPECT_EQ(
        output("echo old > log; ln -sf /dev/fd/3 link; halin filter halin -o " + way + "; cat log",
               k4),
        "old\n" + k4)
        << way;
  }
  EXPECT_TRUE(ends(run("halin filter halin -o /dev/fd/9", k4), 2, "cannot write to /dev/fd/9"));
}

TEST_F(Usage, NoInputIsLostAndNoFileIsForced) {
  write("in", k4 + cube);
  for (const std::string way :
       {"-o in < in", "- -o in < in", "in >> in", "-o /dev/fd/3 in 3>> in"}) {
    EXPECT_EQ(run("halin filter halin " + way).status, 2) << way;
  }
  EXPECT_TRUE(ends(run("chmod a-w in; halin generate halin 5 -o in"), 2, "read-only"));
  EXPECT_EQ(read("in"), k4 + cube);
  EXPECT_EQ(output("mkdir d; ln -s new d/link; halin filter halin in -o d/link; test -L d/link && "
                   "cat d/new"),
            k4);
  EXPECT_EQ(run("ln -s loop loop; halin filter halin in -o loop").status, 2);
}

TEST_F(Usage, ClosedStreamsDoNoHarm) {
  write("in", "1 2\n1 2\n2 3\n");
  EXPECT_EQ(output("halin recognize in -o out 2>&-; cat out"), output("halin recognize in"));
  EXPECT_EQ(run("halin recognize in >&-").status, 2);
  EXPECT_EQ(run("halin recognize <&-").status, 2);
  // The note goes to a pipe that nobody reads.
  EXPECT_EQ(output("exec 3> >(:); wait $!; halin recognize in -o other 2>&3; echo $?; ls -A | grep "
                   "-c -e halin- -e other || true"),
            "141\n0\n");
}

// A path of inner nodes, each with one leaf, and one more at either end.
const std::string caterpillar = R"(awk 'BEGIN {
  k = 499999; print 0, 2 * k; print 2 * k, k; print k - 1, 2 * k + 1; print 2 * k - 1, 2 * k + 1
  print 2 * k, 2 * k + 1
  for (i = 0; i < k; i++) { print i, k + i; if (i) { print i - 1, i; print k + i - 1, k + i } } }')";
const std::string large_wheel =
    "awk 'BEGIN { for (i = 1; i < 1e6; i++) { print 0, i; print i, i % 999999 + 1 } }'";

TEST_F(LargeGraphs, NeedNoStack) {
  for (const std::string& make : {caterpillar, large_wheel}) {
    EXPECT_TRUE(ends(
        run(make + " > g; ulimit -s 1024; halin certify g | halin-check --graph g --require halin"),
        0, "graph=bound"));
    EXPECT_TRUE(ends(run("ulimit -s 1024; halin recognize g"), 0, "(n=1000000,"));
  }
}

// The dual has m - n + 2 vertices and m edges, and every edge has its separator.
TEST_F(LargeGraphs, HaveTheirStructure) {
  for (const std::string& make :
       {caterpillar, large_wheel,
        std::string("halin generate d3-reducible 1000000 --to edgelist")}) {
    const std::size_t m = std::stoul(output(make + " | tee g | wc -l"));
    const std::string halin = "ulimit -s 1024; halin witness ";
    EXPECT_TRUE(ends(run(halin + "tree-decomposition g | halin verify tree-decomposition g -"), 0,
                     make[0] == 'a' ? "width=3" : "width=4"));
    EXPECT_TRUE(
        output(halin + "dual g").starts_with("{\"vertices\":" + std::to_string(m - 999'998) + ','));
    EXPECT_EQ(occurrences(output(halin + "separators g"), "\"separator\""), m);
  }
}

TEST_F(LargeGraphs, ThatAreOnlyDeclaredAreRefusedAtOnce) {
  for (const char* text :
       {":~~BmYe_?\n", "~~BmYe_?\n", "&~~BmYe_?\n", "p edge 4000000000 0\n", "p tw 4000000000 0\n",
        "N=4000000000\n",
        "%%MatrixMarket matrix coordinate pattern symmetric\n4000000000 4000000000 0\n",
        "TYPE : HCP\nDIMENSION : 4000000000\n", "Graph 1, order 4000000000.\n"}) {
    EXPECT_TRUE(ends(run("ulimit -v 1000000; halin recognize", text), 2, "exceed the limit"))
        << text;
  }
  EXPECT_TRUE(ends(
      run(R"(ulimit -v 1000000; printf '>>planar_code<<\0\0\0\356\153\50\0' | halin recognize)"), 2,
      "exceed the limit"));
  EXPECT_TRUE(
      ends(run("ulimit -v 200000; halin recognize", "p edge 49000000 0\n"), 2, "out of memory"));
}

}  // namespace
}  // namespace halin::testing
