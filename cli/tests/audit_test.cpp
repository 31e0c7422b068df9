#include "programs.hpp"

namespace halin::testing {
namespace {

class Audit : public WithShell {
 protected:
  // The recogniser is a shell script that reads `halin recognize`.
  testing::Run audit(const std::string& graph_class, const std::string& script,
                     const std::string& flags = "--largest 6") const {
    write("recogniser", script);
    return run("halin audit " + graph_class + ' ' + flags + " -- sh recogniser");
  }
  static std::string answering(const std::string& name) {
    return "halin recognize | sed -uE 's/.* " + name + "=(yes|no).*/\\1/'";
  }
};

TEST_F(Audit, AgreesWithARightProgram) {
  for (const std::string name : {"halin", "wheel"})
    EXPECT_TRUE(ends(audit(name, answering(name)), 0, "AGREED"));
  EXPECT_TRUE(
      ends(audit("halin", answering("halin") + " | sed -u 's/yes/True/; s/no/0/'"), 0, "AGREED"));
}

TEST_F(Audit, CatchesD3ReducibleForHalinOnEightVertices) {
  const auto result = audit("halin", answering("d3-reducible"), "--largest 8");
  EXPECT_TRUE(ends(result, 1, "on 8 vertices"));
  write("out", result.out);
  EXPECT_TRUE(ends(run("head -1 out > g; tail -1 out | halin-check --graph g"), 0,
                   "halin=no d3-reducible=yes"));
}

TEST_F(Audit, ShrinksTheGraph) {
  const std::string wrong_from_30 =
      "halin recognize | sed -uE 's/.*n=3[0-9],.*/yes/; s/.* halin=(yes|no).*/\\1/'";
  const auto result = audit("halin", wrong_from_30, "");
  EXPECT_TRUE(ends(result, 1, "on 30 vertices"));
  EXPECT_TRUE(ends(result, 1, R"("edges":[])"));
}

TEST_F(Audit, ReportsHowAProgramFails) {
  EXPECT_TRUE(ends(audit("halin", "kill -SEGV $$"), 1, "crashed with signal 11"));
  EXPECT_TRUE(ends(audit("halin", "exit 3"), 1, "exit code 3"));
  EXPECT_TRUE(ends(audit("halin", "sleep 100", "--largest 6 --timeout 0.3"), 1, "hung"));
  EXPECT_TRUE(ends(audit("halin", "echo no"), 1, "too few answers"));
  EXPECT_TRUE(ends(audit("halin", "echo maybe"), 1, "its answer is: maybe"));
  EXPECT_TRUE(ends(audit("halin", answering("halin") + "; echo no"), 1, "more answers"));
  EXPECT_TRUE(
      ends(audit("halin", answering("halin") + " | tac | tac"), 0, "it buffers its output"));
}

TEST_F(Audit, AsksAboutEverySmallGraph) {
  EXPECT_TRUE(ends(audit("halin", "tee asked | " + answering("halin"), ""), 0, "AGREED"));
  EXPECT_EQ(
      output(
          "(for n in 1 2 3 4 5 6 7; do nauty-geng -q $n; done; nauty-geng -q -d3 8 12:14) | "
          "nauty-labelg -q | sort | comm -23 - <(grep '^[@-G]' asked | nauty-labelg -q | sort -u)"),
      "");
}

TEST_F(Audit, TakesACountAndTheUsersGraphs) {
  output("halin generate halin 77 > own");
  EXPECT_TRUE(ends(audit("halin", answering("halin"), "--count 7 --graphs own"), 0,
                   " 7 are random members on up to 40 vertices, and near misses; 1 are yours"));
  EXPECT_TRUE(
      ends(audit("halin", "halin recognize | sed -uE 's/.*n=77,.*/no/; s/.* halin=(yes|no).*/\\1/'",
                 "--largest 6 --graphs own"),
           1, "on 77 vertices"));
}

TEST_F(Audit, CountsTheNegativeAnswersThatItCannotCheck) {
  // Of the 18 graphs on up to 4 vertices, only K4 is D3-reducible.
  const std::string only_k4 = "sed -u 's/^C~$/[[1,2,3],[0,3,2],[0,1,3],[0,2,1]]/; t; s/.*/no/'";
  EXPECT_TRUE(
      ends(audit("embedding", only_k4, "--largest 4"), 0, " negative answers were accepted"));
  EXPECT_TRUE(
      ends(audit("planarity", only_k4, "--largest 4"), 1, "says no to this graph on 1 vertex"));
}

TEST_F(Audit, SaysWhenANegativeAnswerHasNoWitness) {
  write("own", "IheA@GUAo\n");  // The Petersen graph.
  EXPECT_TRUE(
      ends(audit("hamiltonicity", "sed -u 's/^IheA@GUAo$/yes/; t; s/^[@A].*/no/; t; s/.*/(/'",
                 "--largest 2 --graphs own"),
           1, "rests on an exhaustive search"));
}

TEST_F(Audit, AWidthIsAnUpperBoundUnlessItIsExact) {
  EXPECT_TRUE(ends(audit("treewidth", "sed -u s/.*/5/"), 0, "AGREED"));
  EXPECT_TRUE(ends(audit("treewidth", "sed -u s/.*/4/"), 1, "on 6 vertices, whose treewidth is 5"));
  EXPECT_TRUE(ends(audit("treewidth", "sed -u s/.*/5/", "--exact"), 1, "whose treewidth is 0"));
  EXPECT_TRUE(ends(audit("planarity", "true", "--exact"), 2, "only an audit of treewidth"));
}

TEST_F(Audit, WorksWithSigchldIgnored) {
  write("recogniser", answering("halin"));
  EXPECT_TRUE(
      ends(run("trap '' CHLD; halin audit halin --largest 6 -- sh recogniser"), 0, "AGREED"));
}

TEST_F(Audit, TheProgramInheritsNoDescriptorAndNoIgnoredSignal) {
  write("recogniser",
        "{ ls -l /proc/self/fd/; grep -E 'Sig(Ign|Blk)' /proc/self/status; } >found\n" +
            answering("halin"));
  output(
      "trap '' HUP QUIT; halin audit halin --largest 6 -o result.gz -- bash recogniser "
      "7>inherited");
  EXPECT_EQ(run("grep -E 'inherited|[.]halin-' found").out, "");
  EXPECT_EQ(output("grep -cE 'Sig(Ign|Blk):.*0{7}$' found"), "2\n");  // Signals 1 to 28.
}

TEST_F(Audit, TheProgramEndsWithHalinWhateverTheSignal) {
  for (const std::string name : {"QUIT", "TERM", "USR1", "VTALRM", "RTMIN"}) {
    write("recogniser", "echo $$ >process; kill -s " + name + " $PPID; exec sleep 100");
    EXPECT_GT(
        run("ulimit -c 0; env --default-signal halin audit halin --largest 6 -o result -- bash "
            "recogniser; exit $?")
            .status,
        128)
        << name;
    EXPECT_EQ(run("timeout 20 sh -c 'while grep -qs \"^State:.[RS]\" /proc/$(cat process)/status; "
                  "do sleep 0.1; done'")
                  .status,
              0)
        << name;
    EXPECT_EQ(run("ls -A | grep -E 'result|[.]halin-'").out, "") << name;
  }
}

using LargeAudits = Audit;

TEST_F(LargeAudits, ASlowProgramThatBuffersHasNotHung) {
  const std::string slowly =
      "cat > in; sleep $(awk 'END { print NR / 1500 }' in); <in " + answering("halin");
  EXPECT_TRUE(ends(audit("halin", slowly, "--timeout 1.5"), 0, "AGREED"));
  EXPECT_TRUE(
      ends(audit("halin", "cat > in; grep -q '^C~' in && sleep 100; <in " + answering("halin"),
                 "--timeout 1"),
           1, "hung"));
}

TEST_F(Audit, UsesNoShell) {
  EXPECT_TRUE(ends(run("halin audit halin -- 'touch x; echo'"), 2, "cannot start touch x; echo"));
}

}  // namespace
}  // namespace halin::testing
