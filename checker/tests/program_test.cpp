#include "shell.hpp"

namespace halin::testing {
namespace {

TEST(Program, HasTheVersionOfTheProject) {
  EXPECT_EQ(Shell().output("halin-check --version"), "halin-check " HALIN_VERSION "\n");
}

TEST(Program, SaysThatItWaitsOnATerminal) {
  EXPECT_TRUE(ends(Shell().run("script -qec halin-check /dev/null"), 2, "reading the terminal"));
}

TEST(Program, NeverPrintsVerifiedForAName) {
  const auto run = Shell().run("halin-check fixtures/false/label-spells-success.json");
  EXPECT_EQ(run.status, 1);
  EXPECT_EQ((run.out + run.err).find("VERIFIED"), std::string::npos) << run;
}

TEST(LargeInput, IsRefusedBeforeAnythingIsAllocated) {
  EXPECT_TRUE(
      ends(Shell().run("ulimit -v 1000000; halin-check fixtures/unreadable/four-billion.json"), 2,
           "past the limit"));
}

TEST(LargeInput, ThatExhaustsMemoryIsAnError) {
  EXPECT_TRUE(ends(Shell().run("ulimit -v 100000; sed s/4000000000/40000000/ "
                               "fixtures/unreadable/four-billion.json | halin-check"),
                   2, "out of memory"));
}

TEST(LargeInput, OfDeepNestingNeedsNoStack) {
  std::string text = read_file("fixtures/valid/k4.json");
  text.insert(1,
              R"("meta":{"a":)" + std::string(1'000'000, '[') + std::string(1'000'000, ']') + "},");
  EXPECT_TRUE(ends(Shell().run("ulimit -s 1024; halin-check", text), 0, "VERIFIED"));
}

}  // namespace
}  // namespace halin::testing
