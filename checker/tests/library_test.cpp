#include <halin/checker.hpp>

#include "shell.hpp"

namespace halin::checker {
namespace {

const std::string& prism() {
  static const std::string text = testing::read_file("fixtures/valid/prism.json");
  return text;
}

bool verifies(const std::string& text, const Options& options = {}) {
  std::istringstream in(text);
  return check(in, options, [](const Result&) {});
}

TEST(Library, ReportsWhatWasProved) {
  std::istringstream in(prism() + testing::read_file("fixtures/false/claims-wheel.json"));
  std::vector<Result> results;
  EXPECT_FALSE(check(in, {}, [&](const Result& result) { results.push_back(result); }));
  ASSERT_EQ(results.size(), 2U);
  const Verdict proved = results[0].proved.value_or(Verdict{});
  EXPECT_TRUE(proved.halin && proved.d3_reducible && !proved.wheel && proved.dual_3_tree);
  EXPECT_FALSE(results[1].proved.has_value());
}

TEST(Library, RefusesEveryProperPrefix) {
  const std::string text = testing::read_file("fixtures/valid/labels-and-meta.json");
  const std::size_t length = text.rfind('}') + 1;
  EXPECT_TRUE(verifies(text.substr(0, length)));
  for (std::size_t cut = 0; cut < length; ++cut) {
    EXPECT_THROW(verifies(text.substr(0, cut)), Unreadable) << cut;
  }
}

TEST(Library, RefusesAnyTrailingByteButWhiteSpace) {
  for (int byte = 0; byte < 256; ++byte) {
    const std::string text = prism() + static_cast<char>(byte);
    if (byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n') {
      EXPECT_TRUE(verifies(text)) << byte;
    } else {
      EXPECT_THROW(verifies(text), Unreadable) << byte;
    }
  }
}

TEST(Library, LimitsEdges) {
  EXPECT_TRUE(verifies(prism(), {.max_edges = 9}));
  EXPECT_THROW(verifies(prism(), {.max_edges = 8}), Unreadable);
  std::istringstream k6("E~~w\n");
  EXPECT_THROW(verifies(prism(), {.graphs = &k6, .max_edges = 9}), Unreadable);
  EXPECT_THROW(verifies(prism(), {.max_edges = Options{}.max_edges + 1}), Unreadable);
}

TEST(Library, DoesNotTakeAFailedReadForTheEnd) {
  struct Failing : std::stringbuf {
    using std::stringbuf::stringbuf;
    int_type underflow() override { throw std::runtime_error("the disk failed"); }
  } buffer("E{Sw\n");
  std::istream graphs(&buffer);
  EXPECT_THROW(verifies(prism(), {.graphs = &graphs}), Unreadable);
}

}  // namespace
}  // namespace halin::checker
