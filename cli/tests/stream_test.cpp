// Many graphs: order, errors, filter, count and generate.
#include "programs.hpp"

namespace halin::testing {
namespace {

using Stream = WithShell;
using Shards = WithShell;
using Generate = WithShell;
using LargeStreams = WithShell;

TEST_F(Stream, ThreadsDoNotChangeTheOutput) {
  output(
      "nauty-geng -q 8 > g; nauty-geng -qs 8 >> g; nauty-geng -q 8 | nauty-copyg -iq >> g; "
      "nauty-geng -q 8 | nauty-listg > lists");
  for (const std::string command :
       {"recognize g lists", "certify g", "filter halin --invert g", "count g lists"}) {
    EXPECT_TRUE(output("halin " + command + " --threads 1") ==
                output("halin " + command + " --threads 3"))
        << command;
  }
}

TEST_F(Stream, ABadRecordKeepsTheResultsBeforeIt) {
  output("{ for i in 1 2 3; do nauty-geng -q 8; done; echo 'C!'; nauty-geng -q 8; } > g");
  for (const std::string threads : {"1", "3"}) {
    const auto result = run("halin recognize g --threads " + threads);
    EXPECT_TRUE(ends(result, 2, "g:37039: "));
    EXPECT_EQ(occurrences(result.out, "\n"), 37038U);
  }
}

TEST_F(Stream, AReplacedFileKeepsItsOwnerAndLeavesItsHardLinks) {
  write("g", k4);
  write("result", "old");
  // Root can give the file to anybody, and another user to the last of their groups.
  output("ln result link; chown 12:34 result || chgrp $(id -G | grep -o '[0-9]*$') result");
  output("halin convert g -o result");
  EXPECT_EQ(output("stat -c %u:%g result"), output("stat -c %u:%g link"));
  EXPECT_EQ(output("cat result link"), k4 + "old");
  EXPECT_TRUE(ends(run("halin convert g -o ''"), 2, "-o needs the name of a file"));
}

TEST_F(Stream, AClosedPipeIsQuietAndAFullDiskIsAnError) {
  EXPECT_EQ(run("nauty-geng -q 8 > g; halin certify g | head -1").err, "");
  for (const std::string command :
       {"certify g", "count g", "filter halin g", "generate halin 9", "--help"}) {
    EXPECT_TRUE(ends(run("halin " + command + " > /dev/full"), 2, "No space left"));
  }
}

TEST_F(Stream, AnswersComeWhileThePipeIsOpen) {
  const std::string conversation = R"(coproc halin recognize
    for i in $(seq 600); do
      echo 'KhCKM?_EGK?L' >&${COPROC[1]}; read -t 20 -u ${COPROC[0]} line || exit
    done; echo $line)";
  EXPECT_TRUE(ends(run(conversation), 0, "graph 600 (n=12, m=18): halin=yes"));
}

TEST_F(Stream, FilterCopiesBytes) {
  EXPECT_EQ(
      output("halin filter halin", ">>graph6<<" + cube + "C~\r\n:CcKI\n" + truncated_tetrahedron),
      ">>graph6<<C~\r\n:CcKI\n");
  EXPECT_EQ(output("halin filter d3-reducible --invert", k4 + cube + frucht), cube);
  EXPECT_EQ(output("nauty-planarg -pq | halin filter halin", cube + frucht),
            output("nauty-planarg -pq", frucht));
  EXPECT_EQ(output("halin filter halin fixtures/samples/frucht.gml"),
            read("fixtures/samples/frucht.gml"));
}

TEST_F(Stream, ConvertGoesByTheExtensionAndRefusesWhatDoesNotFit) {
  EXPECT_EQ(output("halin convert -o g.tsv; cat g.tsv", "Bo\n"), "0\t1\n0\t2\n");
  EXPECT_EQ(output("halin convert --to matrix | halin convert", k4 + prism), k4 + prism);
  EXPECT_TRUE(ends(run("halin convert --to edgelist", k4 + k4), 2, "edgelist holds one graph"));
  EXPECT_TRUE(ends(run("halin convert --to csv", "B_\n"), 2, "the isolated vertex '2'"));
  EXPECT_TRUE(ends(run("halin convert -o g.net", k4), 2, "does not write pajek"));
  EXPECT_TRUE(ends(run("halin convert", "a b\n"), 0, "has no names"));
}

TEST_F(Stream, CountIsACensusBySize) {
  EXPECT_EQ(
      output("(nauty-geng -q 8; nauty-geng -q 6) | halin count --json"),
      R"({"format":"halin-count","version":1,"graphs":12502,"halin":6,"d3-reducible":7,"wheel":2,"dual-3-tree":2,)"
      R"("by-vertices":{"6":{"graphs":156,"halin":2,"d3-reducible":2,"wheel":1,"dual-3-tree":1},)"
      R"("8":{"graphs":12346,"halin":4,"d3-reducible":5,"wheel":1,"dual-3-tree":1}}})"
      "\n");
}

TEST_F(Shards, MustBeAllThereOnceAndWhole) {
  output(
      "for i in 0 1 2; do nauty-geng -q 7 $i/3 | halin count --shard $i/3 --json -o $i.json; done");
  EXPECT_EQ(output("halin count --merge 2.json 0.json 1.json"),
            output("nauty-geng -q 7 | halin count"));
  EXPECT_TRUE(ends(run("halin count --merge 0.json 2.json"), 2, "shard 1/3 is missing"));
  EXPECT_TRUE(ends(run("cp 1.json again.json; halin count --merge ?.json again.json"), 2,
                   "shard 1/3 is repeated"));
  EXPECT_TRUE(ends(run("head -c -9 2.json > cut.json; halin count --merge 0.json 1.json cut.json"),
                   2, "cut off"));
  EXPECT_TRUE(ends(run(": > empty.json; halin count --merge ?.json empty.json"), 2, "empty"));
  EXPECT_TRUE(ends(run("halin count --shard 0/2 --json | halin count --merge ?.json -"), 2,
                   "one of 2 shards"));
  EXPECT_TRUE(ends(run("sed 's/\"version\":1/\"version\":2/' 0.json | halin count --merge"), 2,
                   "version 2"));
  EXPECT_TRUE(ends(run("halin count --shard 3/3 --json"), 2, "from 0 to K - 1"));
}

TEST_F(Generate, AMemberOfExactlyThatSize) {
  for (const std::string name : {"halin", "d3-reducible", "wheel", "dual-3-tree"}) {
    const std::string command = "c=" + name +
                                "; halin generate $c 500 --count 3 --seed 7 | tee g | halin "
                                "certify | halin-check --require $c";
    EXPECT_EQ(occurrences(output(command), "VERIFIED"), 3U);
    EXPECT_TRUE(read("g").starts_with(":~?Fs"));  // sparse6 for 500 = 7 * 64 + 52.
  }
  EXPECT_EQ(output("halin generate halin 30 --seed 2"), output("halin generate halin 30 --seed 2"));
  EXPECT_NE(output("halin generate halin 30 --seed 2"), output("halin generate halin 30 --seed 3"));
  EXPECT_TRUE(ends(run("halin generate dual-3-tree 7"), 2, "must be even"));
  EXPECT_TRUE(ends(run("halin generate wheel 3"), 2, "at least 4"));
  EXPECT_TRUE(ends(run("halin generate wheel 4000000000"), 2, "exceed the limit"));
  EXPECT_TRUE(ends(run("halin generate halin 9 -o g.dot && gc g.dot"), 0, " 9 "));
}

TEST_F(Generate, EveryMemberCanComeOut) {
  EXPECT_EQ(output("halin generate d3-reducible 9 --count 500 | nauty-labelg -q | sort -u | wc -l"),
            "8\n");
  EXPECT_EQ(output("halin generate halin 9 --count 500 | nauty-labelg -q | sort -u | wc -l"),
            "6\n");
}

// From 4 vertices on. The Halin graphs are OEIS A346779; the other rows were computed apart from
// halin, by expanding K4 and by reducing plantri's polyhedra.
TEST_F(Generate, WithinADegree) {
  for (const std::string name : {"halin", "d3-reducible", "wheel", "dual-3-tree"}) {
    for (const std::string order : {"6", "9", "10"}) {
      for (const std::string degree : {"3", "4", "5"}) {
        const std::string all = "halin generate " + name + ' ' + order,
                          within = all + " --max-degree " + degree;
        const std::string sorted = " | nauty-labelg -q | sort -u";
        const std::string expected = output(all + " --all | nauty-pickg -q -D:" + degree + sorted);
        EXPECT_EQ(output(within + " --all | nauty-labelg -q | sort"), expected) << within;
        EXPECT_EQ(run(within + " --count 3000" + sorted).out, expected) << within;
      }
    }
  }
  EXPECT_TRUE(ends(run("halin generate halin 9 --max-degree 3"), 2,
                   "a cubic graph has an even number of vertices"));
  EXPECT_TRUE(ends(run("halin generate wheel 9 --max-degree 7 --all"), 0, "the hub has degree 8"));
  EXPECT_TRUE(ends(run("halin generate halin 8 --max-degree 2"), 2, "at least 3"));
}

// OEIS A000207: they are the triangulations of a polygon.
TEST_F(LargeStreams, CubicHalinGraphsHaveTheKnownCounts) {
  EXPECT_EQ(output("for n in $(seq 4 2 26); do halin generate halin $n --all --max-degree 3 | wc "
                   "-l; done | xargs"),
            "1 1 1 3 4 12 27 82 228 733 2282 7528\n");
  EXPECT_TRUE(ends(run("halin generate halin 100001 --max-degree 4 --to edgelist | tee g | halin "
                       "recognize && tr ' ' '\\n' < g | sort | uniq -c | awk '$1 > 4 { exit 1 }'"),
                   0, "halin=yes"));
}

TEST_F(LargeStreams, AllMembersComeOnceEach) {
  const std::vector<std::pair<std::string, std::vector<int>>> known{
      {"halin", {1, 1, 2, 2, 4, 6, 13, 22, 50, 106, 252, 589, 1475, 3669, 9435, 24345, 63837}},
      {"d3-reducible", {1, 1, 2, 2, 5, 8, 22, 50, 148, 416, 1307, 4087, 13367}},
      {"dual-3-tree", {1, 0, 1, 0, 1, 0, 3, 0, 7, 0, 24, 0, 93}},
      {"wheel", {1, 1, 1, 1}}};
  for (const auto& [name, counts] : known) {
    for (std::size_t i = 0; i < counts.size(); ++i) {
      output("halin generate " + name + ' ' + std::to_string(i + 4) + " --all > g");
      EXPECT_EQ(std::stoi(output("wc -l < g")), counts[i]) << name << ' ' << i + 4;
      EXPECT_EQ(
          std::stoi(output("halin filter " + name + " g | nauty-labelg -q | sort -u | wc -l")),
          counts[i]);
    }
  }
}

// The first input has 65 MB, and the second output over 400.
TEST_F(LargeStreams, TakeConstantMemory) {
  const std::string graphs =
      "; ulimit -s 1024; export MALLOC_ARENA_MAX=1; { yes 'KhCKM?_EGK?L' || true; } | head -n ";
  EXPECT_TRUE(
      ends(run("ulimit -d 40000" + graphs + "5000000 | halin count --threads 2"), 0, "5000000"));
  EXPECT_TRUE(ends(run("ulimit -d 150000" + graphs + "1000000 | halin certify --threads 2 | wc -l"),
                   0, "1000000"));
}

TEST_F(LargeStreams, ShowProgressOnlyOnATerminal) {
  write("slow", "(yes C~ | head -n 30000; sleep 1.5; yes C~ | head -n 30000) | halin count");
  EXPECT_TRUE(ends(run("script -qec 'sh slow' /dev/null"), 0, " a second"));
  EXPECT_EQ(run("sh slow").err, "");
}

}  // namespace
}  // namespace halin::testing
