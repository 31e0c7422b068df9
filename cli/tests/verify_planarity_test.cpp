// What a witness of planarity claims is settled by its stated answer or by its shape.
#include "programs.hpp"

namespace halin::testing {
namespace {

class VerifyPlanarity : public WithShell {
 protected:
  testing::Run verify(const std::string& graphs, const std::string& witnesses) const {
    write("graphs", graphs + '\n');
    write("witnesses", witnesses + '\n');
    return run("halin verify planarity graphs witnesses");
  }

  const std::string k4_rotations = "{0: [1, 2, 3], 1: [0, 3, 2], 2: [0, 1, 3], 3: [0, 2, 1]}";
  const std::string k5_edges =
      "[(0, 1), (0, 2), (0, 3), (0, 4), (1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)]";
  const std::string k5_lists =
      "{0: [1, 2, 3, 4], 1: [0, 2, 3, 4], 2: [0, 1, 3, 4], 3: [0, 1, 2, 4], 4: [0, 1, 2, 3]}";
};

TEST_F(VerifyPlanarity, AStreamHasBothKinds) {
  for (const std::string& witnesses :
       {k4_rotations + '\n' + k5_edges, "(True, " + k4_rotations + ")\n(False, " + k5_edges + ')',
        "yes " + k4_rotations + "\nno " + k5_lists,
        "[[0, 1, 2], [0, 2, 3], [0, 3, 1], [1, 3, 2]]\nFalse " + k5_edges}) {
    EXPECT_EQ(verify("C~\nD~{", witnesses).out,
              "VERIFIED planarity graph=1 planar=yes\n"
              "VERIFIED planarity graph=2 planar=no subdivision=K5\n")
        << witnesses;
  }
}

TEST_F(VerifyPlanarity, AProgramThatCallsK5PlanarIsRejected) {
  for (const std::string& witness : {k5_lists, "(True, " + k5_edges + ')', "True " + k5_lists})
    EXPECT_TRUE(ends(verify("D~{", witness), 1, "REJECTED"));
}

TEST_F(VerifyPlanarity, AProgramThatCallsK4NonPlanarIsRejected) {
  EXPECT_TRUE(ends(verify("C~", "(False, " + k4_rotations + ')'), 1, "not a subdivision"));
}

TEST_F(VerifyPlanarity, AnAnswerAloneIsNoWitness) {
  for (const std::string answer : {"True", "no", "(False, None)", "False None"}) {
    const auto result = verify("D~{\nC~", answer + '\n' + k4_rotations);
    EXPECT_TRUE(ends(result, 1, "graph 1: planarity: it has no witness"));
    EXPECT_TRUE(ends(result, 1, "VERIFIED planarity graph=2"));
  }
}

TEST_F(VerifyPlanarity, TheFormatOfAFileSaysWhatItClaims) {
  EXPECT_TRUE(ends(verify("D~{", "D~{"), 0, "planar=no"));
  EXPECT_TRUE(
      ends(verify("D~{", output("echo 'D~{' | halin convert --to edgelist")), 0, "planar=no"));
  EXPECT_TRUE(ends(verify("D~{", output("echo 'D~{' | halin convert --to planarity")), 1, "genus"));
  EXPECT_TRUE(
      ends(run("echo C~ > g; nauty-planarg -qp g | halin verify planarity g -"), 0, "planar=yes"));
}

TEST_F(VerifyPlanarity, TheRotationsOfACycleAreNotEdges) {
  EXPECT_TRUE(ends(verify("Bw", "[[1, 2], [0, 2], [0, 1]]"), 0, "planar=yes"));
  EXPECT_TRUE(ends(verify("Bw", "[(0, 1), (0, 2), (1, 2)]"), 1, "not a subdivision"));
}

}  // namespace
}  // namespace halin::testing
