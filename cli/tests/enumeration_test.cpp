// The fast listing and its shards. nauty's canonical forms say whether two lists have one content.
#include "programs.hpp"

namespace halin::testing {
namespace {

class Enumeration : public WithShell {
 protected:
  std::string canonical(const std::string& command) const {
    return output("{ " + command + "; } | nauty-labelg -q | sort");
  }
};

using LargeEnumeration = Enumeration;

TEST_F(Enumeration, InAnyOrderGivesTheSameGraphs) {
  for (const std::string bound : {"", " --max-degree 3", " --max-degree 4", " --max-degree 6"}) {
    const std::string all = "for n in {3..14}; do halin generate halin $n --all" + bound;
    EXPECT_EQ(canonical(all + " --any-order; done"), canonical(all + "; done")) << bound;
  }
}

TEST_F(Enumeration, ShardsAreDisjointAndComplete) {
  for (const std::string name : {"halin", "d3-reducible", "wheel", "dual-3-tree"}) {
    const std::string all = "for n in 4 5 6 12; do halin generate " + name + " $n --all";
    const std::string expected = canonical(all + "; done");
    EXPECT_EQ(canonical(all + " --shard 0/1; done"), expected) << name;
    EXPECT_EQ(canonical("for i in {0..6}; do " + all + " --shard $i/7; done; done"), expected)
        << name;
  }
}

TEST_F(Enumeration, RefusesWhatItCannotList) {
  EXPECT_TRUE(ends(run("halin generate halin 9 --any-order"), 2, "only with --all"));
  EXPECT_TRUE(ends(run("halin generate halin 9 --shard 0/2"), 2, "only with --all"));
  EXPECT_TRUE(ends(run("halin generate halin 9 --all --shard 2/2"), 2, "2/2"));
  EXPECT_TRUE(ends(run("halin generate halin 41 --all --any-order"), 2, "limited to 40"));
}

// docs/algorithms.md shows that there is one such graph for each even size.
TEST_F(Enumeration, HasFewGraphsWithSeveralDecompositions) {
  EXPECT_EQ(output(R"(for n in {8..13}; do
      halin generate halin $n --all --any-order > g.g6
      echo $(($(halin witness decomposition --all g.g6 | wc -l) - $(wc -l < g.g6)))
    done | xargs)"),
            "1 0 1 0 1 0\n");
}

// OEIS A346779.
TEST_F(LargeEnumeration, HasThePublishedCounts) {
  EXPECT_EQ(output("for n in {15..23}; do halin generate halin $n --all --any-order | wc -l; done "
                   "| xargs"),
            "589 1475 3669 9435 24345 63837 168234 447562 1196390\n");
}

TEST_F(LargeEnumeration, GivesTheSameGraphsOnMoreVertices) {
  for (const std::string size : {"18", "19 --max-degree 5", "28 --max-degree 3"}) {
    const std::string all = "halin generate halin --all " + size;
    EXPECT_TRUE(canonical(all + " --any-order") == canonical(all)) << size;
  }
}

TEST_F(LargeEnumeration, HasShardsOfSimilarSize) {
  for (const std::string list :
       {"halin 22", "halin 30 --max-degree 3", "d3-reducible 17", "dual-3-tree 22"}) {
    std::istringstream sizes(
        output("for i in {0..7}; do halin generate " + list +
               " --all --shard $i/8 | wc -l; done | sort -n | sed -n '1p;$p'"));
    std::size_t least = 0, most = 0;
    sizes >> least >> most;
    EXPECT_LT(most, 2 * least) << list;
  }
}

TEST_F(LargeEnumeration, NeedsLessMemoryThanItsOutput) {
  EXPECT_EQ(output("ulimit -v 60000; halin generate halin 24 --all --any-order | wc -c"),
            std::to_string(3'218'221 * 48) + '\n');
}

}  // namespace
}  // namespace halin::testing
