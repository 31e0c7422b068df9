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

TEST_F(Cluster, TakesHalinAsItsGenerator) {
  const std::string census = std::filesystem::absolute("../../examples/cluster/census.sh");
  EXPECT_EQ(output("GENERATOR='halin generate halin --all' PARALLEL_HOME=$PWD " + census +
                   " results 13 3"),
            output("halin generate halin 13 --all | halin count"));
}

TEST_F(Cluster, ShardsOfAnotherCensusAreNotReused) {
  const std::string scripts = std::filesystem::absolute("../../examples/cluster/").string();
  output("PARALLEL_HOME=$PWD " + scripts + "census.sh results 6 2");
  for (const std::string& other :
       {scripts + "census.sh results 7 2", scripts + "census-slurm.sh results 7 2",
        scripts + "shard.sh results 7 0 2",
        "GENERATOR='nauty-geng -q' " + scripts + "census.sh results 6 2"}) {
    const auto result = run(other);
    EXPECT_TRUE(ends(result, 2, "has the shards of 'nauty-geng -qc -d3 6'"));
    EXPECT_EQ(result.out, "");
  }
  EXPECT_TRUE(
      ends(run("rm results/.census; " + scripts + "census.sh results 6 2"), 2, "unknown census"));
}

}  // namespace
}  // namespace halin::testing
