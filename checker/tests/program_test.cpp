#include "shell.hpp"

namespace halin::testing {
namespace {

TEST(Program, HasTheVersionOfTheProject) {
  EXPECT_EQ(Shell().output("halin-check --version"), "halin-check " HALIN_VERSION "\n");
}

TEST(Program, DoesNotWaitOnATerminal) {
  EXPECT_TRUE(ends(Shell().run("script -qec halin-check /dev/null", "x\n"), 2, "is a terminal"));
}

TEST(Program, NeverPrintsVerifiedForAName) {
  const auto run = Shell().run("halin-check fixtures/false/label-spells-success.json");
  EXPECT_EQ(run.status, 1);
  EXPECT_EQ((run.out + run.err).find("VERIFIED"), std::string::npos) << run;
}

TEST(LargeInput, IsRefusedBeforeAnythingIsAllocated) {
  EXPECT_TRUE(
      ends(Shell().run("ulimit -v 1000000; halin-check fixtures/unreadable/four-billion.json"), 2,
           "exceed the limit"));
}

TEST(LargeInput, ThatExhaustsMemoryIsAnError) {
  EXPECT_TRUE(ends(Shell().run("ulimit -v 100000; sed s/4000000000/40000000/ "
                               "fixtures/unreadable/four-billion.json | halin-check"),
                   2, "out of memory"));
}

// Wherever memory runs out in a long line, that line is not taken for a blank one.
TEST(LargeInput, ThatExhaustsMemoryIsNotSkipped) {
  const Shell shell;
  shell.write("graph",
              read_file("fixtures/graphs/k4.edges") + '\n' + std::string(8'000'000, 'x') + " 0\n");
  for (int megabytes = 12; megabytes < 60; megabytes += 4) {
    const auto run = shell.run("ulimit -v " + std::to_string(megabytes) +
                               "000; halin-check fixtures/valid/k4.json --graph graph");
    const bool may_suffice = megabytes > 12;
    EXPECT_TRUE(run.status == 2 || (may_suffice && ends(run, 1, "the file 5"))) << run;
  }
}

TEST(LargeInput, OfDeepNestingNeedsNoStack) {
  std::string text = read_file("fixtures/valid/k4.json");
  text.insert(1,
              R"("meta":{"a":)" + std::string(1'000'000, '[') + std::string(1'000'000, ']') + "},");
  EXPECT_TRUE(ends(Shell().run("ulimit -s 1024; halin-check", text), 0, "VERIFIED"));
}

}  // namespace
}  // namespace halin::testing
