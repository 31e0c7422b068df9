// The two checkers agree on certificates.
#include "agreement.hpp"

namespace halin::proptests {
namespace {

TEST(Agreement, OnTheFixtures) {
  const Shell shell;
  shell.output("ln -s fixtures/*/ .");
  std::istringstream table(shell.read("fixtures/cases.tsv"));
  std::string row;
  std::getline(table, row);
  std::array<int, 3> by_status{};
  while (std::getline(table, row)) {
    const std::string arguments = row.substr(0, row.find('\t'));
    if (arguments == "--help" || arguments == "-h" || arguments == "--version") continue;
    const int status = agreed(shell, arguments).status;
    ASSERT_EQ(status, std::stoi(row.substr(arguments.size()))) << row;
    ++by_status.at(static_cast<std::size_t>(status));
  }
  EXPECT_GE(std::ranges::min(by_status), 20);
  EXPECT_EQ(shell.output("halin-check-proved --version | sed s/-proved//"),
            shell.output("halin-check --version"));
}

// OEIS A000088, summed. Of the 16 verdicts that can be claimed, exactly one is true.
TEST(Agreement, OnEveryVerdictAboutEveryGraphOfUpTo8Vertices) {
  constexpr int graphs = 1 + 2 + 4 + 11 + 34 + 156 + 1044 + 12346;
  const Shell shell;
  const std::string honest =
      shell.output("for n in {1..8}; do nauty-geng -q $n; done | halin certify");
  EXPECT_EQ(agreed(shell, "", honest).verified(), graphs);

  std::istringstream certificates(honest);
  std::string all;
  for (std::string line; std::getline(certificates, line);) {
    Json certificate = Json::parse(line);
    certificate.erase("witnesses");
    for (int claim = 0; claim < 16; ++claim) {
      for (int bit = 0; Json & answer : certificate["verdict"]) answer = (claim >> bit++) % 2 == 1;
      all += certificate.dump() + '\n';
    }
  }
  EXPECT_EQ(agreed(shell, "", all).verified(), graphs);
}

TEST(Agreement, On100000VerticesWithASmallStack) {
  const Shell shell;
  for (const std::string kind : {"halin", "wheel"}) {
    shell.output("halin generate " + kind + " 100000 | halin certify > large.json");
    EXPECT_EQ(shell.output("ulimit -s 256; halin-check-proved --require halin large.json"),
              shell.output("halin-check large.json"));
  }
}

TEST(Agreement, OnMeta) {
  const Shell shell;
  const std::string start =
      shell.output("echo C~ | halin certify | sed 's/,\"meta\".*//; t; s/}$//'");
  const auto status = [&](const std::string& value) {
    return agreed(shell, "", start + R"(,"meta":{"key":)" + value + "}}").status;
  };
  for (const char* good : {"null", "-0.5E+3", R"([{},[],{"a":1,"a":[true]}])",
                           R"("\ud83d\ude00\u0000\/")", "\"\xF4\x8F\xBF\xBF\x7F\""})
    EXPECT_EQ(status(good), 0) << good;
  for (const char* bad : {"nul", "1e999", "01", "1.", "- 1", "[1,]", "[1}", "{1:2}", R"(1,"key":2)",
                          R"("\ud83d")", R"("\ude00")", R"("\x")", "\"\xC0\x80\"",
                          "\"\xED\xA0\x80\"", "\"\xF4\x90\x80\x80\"", "\"\t\""})
    EXPECT_EQ(status(bad), 2) << bad;
  EXPECT_EQ(status(std::string(500'000, '[') + std::string(500'000, ']')), 0);
}

RC_GTEST_PROP(Agreement, OnTracesInRandomOrder, (const TestGraph& graph)) {
  RC_ASSERT(agreed(Shell(), "", honest_certificate(graph).dump()).status == 0);
}

RC_GTEST_PROP(Agreement, OnForgeries, (const TestGraph& graph)) {
  const Shell shell;
  const Json honest = honest_certificate(graph);
  for (int attempt = 0; attempt < 10; ++attempt) {
    Json forged = honest;
    if (below(2) == 0) forged.erase("witnesses");
    for (std::size_t changes = 1 + below(2); changes > 0; --changes) forge(forged);
    agreed(shell, "", forged.dump());
  }
}

RC_GTEST_PROP(Agreement, OnChangedBytes, ()) {
  const Shell shell;
  const std::string honest = certificate_of(*small(graphs()));
  for (int attempt = 0; attempt < 10; ++attempt)
    agreed(shell, "--max-vertices 1000", with_changed_bytes(honest));
}

// halin writes no witness for most graphs, so these come from the oracles, or from chance.
RC_GTEST_PROP(Agreement, OnWitnessesOfAnyGraph, ()) {
  const TestGraph graph = *small(graphs());
  Json certificate = honest_certificate(graph);
  std::string all;
  const auto claim = [&](const char* name, const auto& witness) {
    certificate["witnesses"] = {{name, witness}};
    all += certificate.dump() + '\n';
  };
  oracle::Rotations rotations;
  for (const auto& [v, neighbours] : oracle::Sets(graph))
    rotations.emplace_back(neighbours.begin(), neighbours.end());
  claim("embedding", rotations);
  rotations = oracle::embedding(graph).value_or(rotations);
  claim("embedding", rotations);
  for (const oracle::Vertices& face : oracle::faces(rotations)) {
    claim("leaf-cycle", face);
    claim("hamiltonian-cycle", face);
  }
  RC_ASSERT(agreed(Shell(), "", all).status < 2);
}

}  // namespace
}  // namespace halin::proptests
