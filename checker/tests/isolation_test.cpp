// The checker stands alone, and stays small enough to audit.
#include "shell.hpp"

namespace halin::testing {
namespace {

class Isolation : public ::testing::Test, protected Shell {
 protected:
  void SetUp() override {
    output("mkdir checker; cp '" + std::filesystem::absolute("..").string() + "'/*.[ch]pp checker");
  }
};

TEST_F(Isolation, ACopyOfTheFolderBuildsWithOneCommand) {
  output("g++ -std=c++20 -O2 checker/*.cpp -o halin-check");
  EXPECT_TRUE(ends(run("./halin-check fixtures/valid/prism.json"), 0, "VERIFIED"));
}

TEST_F(Isolation, ItIncludesOnlyItselfTheStandardLibraryAndJson) {
  EXPECT_EQ(
      output(R"(grep -h '# *include' checker/* | grep -Ev '<[a-z_]+>|"[a-z]+\.hpp"' | sort -u)"),
      "#include <nlohmann/json.hpp>\n#include <unistd.h>\n");
}

TEST_F(Isolation, ItHasAtMost1400Lines) {
  EXPECT_LE(std::stoi(output("cat checker/* | wc -l")), 1400);
}

}  // namespace
}  // namespace halin::testing
