#include "programs.hpp"

namespace halin::testing {
namespace {

using Cluster = WithShell;

TEST_F(Cluster, AKilledShardLeavesNothingAndARerunDoesOnlyThat) {
  write("generator", R"(echo "$2" >> started
    if [ "$2" = 2/4 ] && rm fuse; then nauty-geng -qc -d3 "$@" | head -n 50; kill -KILL $$; fi
    nauty-geng -qc -d3 "$@")");
  const std::string census =
      "GENERATOR='sh generator' PARALLEL_HOME=$PWD " +
      std::filesystem::absolute("../../examples/cluster/census.sh").string() +
      " 'the results' 8 4 -j 2";
  EXPECT_NE(run("touch fuse; " + census).status, 0);
  EXPECT_EQ(output("rm started; ls 'the results'"), "0-of-4.json\n1-of-4.json\n3-of-4.json\n");
  EXPECT_EQ(output(census), output("nauty-geng -qc -d3 8 | halin count"));
  EXPECT_EQ(read("started"), "2/4\n");
}

}  // namespace
}  // namespace halin::testing
