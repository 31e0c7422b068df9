// witness and verify, on our own output and on that of the real tools.
#include "programs.hpp"

namespace halin::testing {
namespace {

class Verify : public WithShell {
 protected:
  testing::Run verify(const std::string& kind, const std::string& graph,
                      const std::string& witness) const {
    write("graph", graph);
    return run("halin verify " + kind + " graph -", witness);
  }
  static std::string sample(const std::string& name) {
    return read_file("fixtures/samples/" + name);
  }
};

TEST_F(Verify, EverythingThatWitnessWrites) {
  const std::string named =
      "\"a b\",é\né,\"q\"\"\"\n\"q\"\"\",x\nx,\"a b\"\n7,x\n7,é\n7,\"a b\"\n7,\"q\"\"\"\n";
  for (const std::string& graphs :
       {k4 + frucht + wheel7, named, "5 6\n5 7\n5 9\n6 7\n6 9\n7 9\n" + std::string()}) {
    write("g", graphs);
    for (const std::string kind :
         {"decomposition", "hamiltonian-cycle", "hamiltonian-cycle --to json",
          "hamiltonian-cycle --to tour", "embedding", "embedding --to planar_code",
          "embedding --to planarity", "tree-decomposition", "tree-decomposition --to json"}) {
      const std::string lines =
          output("set -- " + kind + "; halin witness $* g | halin verify $1 g -");
      EXPECT_EQ(occurrences(lines, "VERIFIED"), graphs[0] == 'C' ? 3U : 1U) << kind;
    }
    EXPECT_TRUE(ends(run("halin certify g | halin verify certificate g -"), 0, "graph=bound"));
  }
}

TEST_F(Verify, WitnessSaysWhyItHasNone) {
  EXPECT_TRUE(ends(run("halin witness decomposition", truncated_tetrahedron), 1,
                   "no face is a leaf cycle"));
  EXPECT_TRUE(ends(run("halin witness embedding", cube), 1, "irreducible graph on 8 vertices"));
  EXPECT_EQ(occurrences(output("halin witness decomposition --all", k4 + prism), "\n"), 7U);
  EXPECT_TRUE(output("halin witness tree-decomposition --to json", truncated_tetrahedron)
                  .starts_with(R"({"width":4,)"));
  EXPECT_TRUE(
      output("halin witness hamiltonian-cycle -o c.tour; cat c.tour", k4).starts_with("NAME"));
}

TEST_F(Verify, DecompositionsInEveryForm) {
  for (const char* witness :
       {"0 1 2 3 4 5 6\n", "[0,1,2,3,4,5,6,0]", R"({"leaves":[4,0,2,6,1,5,3]})",
        "0 7\n1 7\n2 8\n3 9\n4 9\n5 10\n6 10\n7 11\n8 11\n8 9\n10 11\n"}) {
    EXPECT_TRUE(ends(verify("decomposition", frucht, witness), 0,
                     "VERIFIED decomposition graph=1 halin=yes"))
        << witness;
  }
  EXPECT_TRUE(ends(verify("decomposition", petersen, "0 1 2 3 8 5\n"), 1, "are not consecutive"));
  EXPECT_TRUE(ends(verify("decomposition", k4, R"({"leaf-cycle":[1,2,3],"tree":[[0,1],[0,2]]})"), 1,
                   "0 -- 3 is in neither"));
}

TEST_F(Verify, CyclesWithCounterEvidenceInTheUsersNames) {
  const std::string square = "a b\nb c\nc d\nd a\n";
  for (const char* witness :
       {"a b c d\n", "a\nb\nc\nd\na\n", "['a', 'd', 'c', 'b']", "c d\na b\nd a\nb c\n"}) {
    EXPECT_TRUE(ends(verify("hamiltonian-cycle", square, witness), 0, "VERIFIED")) << witness;
  }
  EXPECT_TRUE(ends(verify("hamiltonian-cycle", square, "a b d c\n"), 1, "b -- d is not an edge"));
  EXPECT_TRUE(
      ends(verify("hamiltonian-cycle", square, "a b c b\n"), 1, "vertex b is visited twice"));
  EXPECT_TRUE(ends(verify("hamiltonian-cycle", square, "a b c e\n"), 1, "no vertex e"));
  EXPECT_TRUE(ends(verify("hamiltonian-cycle", prism, "0 1\n1 2\n2 0\n3 4\n4 5\n5 3\n"), 1,
                   "several cycles"));
  EXPECT_TRUE(ends(verify("hamiltonian-cycle", petersen, sample("petersen.hamheuristic-path.txt")),
                   1, "is not an edge"));
  EXPECT_TRUE(ends(verify("hamiltonian-cycle", k4, "1 2 3 4\n"), 0,
                   "numbers the vertices from 1, not from 0"));
}

TEST_F(Verify, EulersFormulaForEachComponent) {
  const std::string triangles = "0 1\n1 2\n2 0\n3 4\n4 5\n5 3\n";
  EXPECT_TRUE(
      ends(verify("embedding", triangles, "{0:[1,2],1:[2,0],2:[0,1],3:[4,5],4:[5,3],5:[3,4]}"), 0,
           "VERIFIED"));
  const std::string torus = "{0:[1,2,3],1:[0,2,3],2:[0,1,3],3:[0,1,2],4:[5,6],5:[4,6],6:[4,5]}";
  EXPECT_TRUE(ends(verify("embedding", torus, torus), 1, "genus 1"));
  EXPECT_TRUE(ends(verify("embedding", "Bw\n", "{0:[1,2],1:[2],2:[]}"), 1,
                   "the half-edge from 1 to 0 is missing"));
  EXPECT_TRUE(ends(verify("embedding", k4, "4 bcd,adc,abd,acb\n"), 0, "VERIFIED"));
  EXPECT_TRUE(
      ends(verify("embedding", wheel7, sample("wheel6.embedding.nodelink.json")), 0, "VERIFIED"));
}

TEST_F(Verify, TreeDecompositions) {
  const std::string path = "a b\nb c\nc d\n";
  const std::string bags = "s td 3 2 4\nb 1 1 2\nb 2 2 3\nb 3 3 4\n";
  EXPECT_TRUE(ends(verify("tree-decomposition", path, bags + "1 2\n2 3\n"), 0, "width=1"));
  EXPECT_TRUE(ends(verify("tree-decomposition", path, bags + "1 3\n2 3\n"), 1,
                   "the bags of vertex b are not connected"));
  EXPECT_TRUE(ends(verify("tree-decomposition", path, bags + "1 2\n"), 1, "do not form a tree"));
  EXPECT_TRUE(
      ends(verify("tree-decomposition", path, bags + "1 2\n2 3\n1 3\n"), 1, "contain a cycle"));
  EXPECT_TRUE(ends(verify("tree-decomposition", path + "d a\n", bags + "1 2\n2 3\n"), 1,
                   "no bag contains the edge d -- a"));
  EXPECT_TRUE(ends(verify("tree-decomposition", path, "s td 1 3 4\nb 1 1 2 3\n"), 1,
                   "vertex d is in no bag"));
  EXPECT_TRUE(
      ends(verify("tree-decomposition", path, "s td 1 3 4\nb 1 1 2 3 4\n"), 1, "it declares 3"));
}

TEST_F(Verify, KuratowskiSubgraphs) {
  EXPECT_TRUE(ends(verify("kuratowski", petersen, sample("petersen.nx-kuratowski.edgelist")), 0,
                   "subdivision=K3,3"));
  EXPECT_TRUE(ends(verify("kuratowski", "D~{\n", "D~{\n"), 0, "subdivision=K5"));
  EXPECT_TRUE(ends(verify("kuratowski", "F?~v_\n", sample("k34.boost-kuratowski.txt")), 0,
                   "note: pendant edges"));
  EXPECT_TRUE(ends(verify("kuratowski", prism, prism), 1, "form a triangle"));
  EXPECT_TRUE(ends(verify("kuratowski", "E~~w\n", "[]"), 1, "not a subdivision"));
  EXPECT_TRUE(ends(verify("kuratowski", "E~~w\n", ""), 1, "no witness"));
  EXPECT_TRUE(ends(verify("kuratowski", prism, k33), 1, "is not an edge"));
  const auto minor = verify("kuratowski", "FEzfw\n", sample("FEzfw.boost-kuratowski.txt"));
  EXPECT_TRUE(ends(minor, 1, "not a subdivision"));
  EXPECT_EQ(occurrences(minor.out + minor.err, "planar"), 0U);
}

TEST_F(Verify, StreamsMustPairUp) {
  EXPECT_TRUE(ends(verify("hamiltonian-cycle", k4 + k4, "0 1 2 3\n"), 1, "REJECTED graph 2"));
  EXPECT_TRUE(ends(verify("hamiltonian-cycle", k4, "0 1 2 3\n0 1 2 3\n"), 1, "no graph left"));
  EXPECT_TRUE(
      ends(verify("certificate", k4 + k4, output("halin certify", k4)), 1, "REJECTED graph 2"));
  EXPECT_TRUE(ends(verify("certificate", cube, output("halin certify", k4)), 1, "bind"));
  EXPECT_TRUE(ends(verify("embedding", "", ""), 2, "no graph"));
  write("w", "0 1 2 3\n");
  EXPECT_TRUE(ends(run("echo 'C~' > g; halin verify hamiltonian-cycle w g || exit 1"), 1,
                   "the graph comes first"));
}

TEST_F(Verify, InBulk) {
  write("g", k4 + cube + prism);
  const auto result =
      run("halin verify hamiltonian-cycle g - --json", "no\n0 1 2 3\n0 1 2 5 4 3\n0 1 2\n");
  EXPECT_EQ(result.out,
            R"({"graph":1,"kind":"hamiltonian-cycle","verified":false,"reason":"it has no witness"}
{"graph":2,"kind":"hamiltonian-cycle","verified":false,"reason":"the cycle misses vertex 4"}
{"graph":3,"kind":"hamiltonian-cycle","verified":true,"reason":"length=6"}
{"graph":null,"witness":4,"kind":"hamiltonian-cycle","verified":false,"reason":"there is no graph left for it"}
)");
  EXPECT_TRUE(ends(result, 1, "halin: 1 verified, 3 rejected"));
  EXPECT_TRUE(ends(run("halin certify g | halin verify certificate g - --require halin"), 1,
                   "not met by 1"));
  EXPECT_TRUE(ends(run("halin verify embedding g g --require halin"), 2, "only with certificates"));
}

TEST_F(Verify, AMissingWitnessOfAnyKindStopsNothing) {
  write("g", k4 + prism + frucht);
  for (const std::string kind : {"certificate", "explanation", "decomposition", "hamiltonian-cycle",
                                 "embedding", "tree-decomposition"}) {
    const std::string make = kind == "certificate"   ? "certify"
                             : kind == "explanation" ? "explain --json"
                                                     : "witness " + kind;
    for (const std::string missing : {"1", "2", "3"}) {
      const auto result = run("for i in 1 2 3; do if [ $i = " + missing +
                              " ]; then echo null; else sed -n ${i}p g | halin " + make +
                              "; fi; done | halin verify " + kind +
                              " g - --json | jq 'select(.verified | not).graph'");
      EXPECT_EQ(result.out, missing + '\n') << result;
      EXPECT_TRUE(ends(result, 1, "2 verified, 1 rejected"));
    }
  }
}

TEST_F(Verify, TheKernelKeepsItsNames) {
  const std::string k33_with_a_triangle =
      "a x\na y\na p\nb x\nb y\nb q\nc x\nc y\nc r\np q\nq r\nr p\n";
  const std::string kernel = output("halin witness kernel --to edgelist", k33_with_a_triangle);
  EXPECT_EQ(output("sed 's/[pqr]/z/' | tr -d ' ' | sort | xargs", kernel),
            "ax ay az bx by bz cx cy cz\n");
  EXPECT_EQ(output("halin witness kernel | halin convert", frucht + cube + "B_\n"),
            k4 + cube + "B_\n");
}

TEST_F(Verify, Planarg) {
  write("g", k33 + frucht + petersen + cube);
  const auto mixed = run("nauty-planarg -pq g | halin verify embedding g -");
  EXPECT_TRUE(ends(mixed, 1, "VERIFIED embedding graph=2"));
  EXPECT_TRUE(ends(mixed, 1, "VERIFIED embedding graph=4"));
  EXPECT_EQ(occurrences(mixed.out, "REJECTED"), 2U);

  write("g", frucht);
  std::string code = output("nauty-planarg -pq g");
  EXPECT_TRUE(ends(verify("embedding", frucht, code), 0, "VERIFIED"));
  std::swap(code.at(16), code.at(17));
  EXPECT_TRUE(ends(verify("embedding", frucht, code), 1, "genus 1"));
  EXPECT_TRUE(ends(
      run("nauty-genspecialg -q -P40000,1 > g; halin verify embedding g <(nauty-planarg -pq g)"), 0,
      "VERIFIED"));
}

TEST_F(Verify, CubhamgAndHamheuristic) {
  write("g", frucht + output("nauty-genspecialg -gq -P30,1"));
  for (const std::string tool : {"nauty-cubhamg -V", "nauty-hamheuristic -v"}) {
    const std::string report = tool + " <g 2>&1 >/dev/null";
    EXPECT_EQ(occurrences(output(report + " | halin verify hamiltonian-cycle g -"), "VERIFIED"),
              2U);
    EXPECT_TRUE(
        ends(run(report + " | sed -E 's/ 7( |$)/ 8\\1/' | halin verify hamiltonian-cycle g -"), 1,
             "REJECTED graph 1"));
  }
  const auto six = verify("hamiltonian-cycle", sample("six.g6"), sample("six.cubhamg.txt"));
  EXPECT_TRUE(ends(six, 1, "REJECTED graph 6"));
  EXPECT_EQ(occurrences(six.out, "VERIFIED"), 4U);
}

TEST_F(Verify, Planarity) {
  write("g", truncated_tetrahedron);
  const std::string embedded = output(
      "halin witness embedding g --to planarity > in && planarity -s -q -p in out >&2 && cat out");
  EXPECT_TRUE(ends(verify("embedding", truncated_tetrahedron, embedded), 0, "VERIFIED"));
  EXPECT_TRUE(
      ends(run("sed -E '2s/: ([0-9]+) ([0-9]+)/: \\2 \\1/' out | halin verify embedding g -"), 1,
           "genus 1"));

  write("in", sample("k33.planarity-kuratowski.1based.txt"));
  EXPECT_EQ(run("planarity -s -q -p in out obstruction").status, 1);
  EXPECT_TRUE(ends(verify("kuratowski", k33, read("obstruction")), 0, "VERIFIED"));
  EXPECT_TRUE(ends(verify("kuratowski", prism, read("obstruction")), 1, "is not an edge"));
}

}  // namespace
}  // namespace halin::testing
