#include <gtest/gtest.h>

#include <halin/detail/names.hpp>

namespace halin {
namespace {

TEST(Names, AreNumbersOrText) {
  EXPECT_EQ(Names()[7], "7");
  EXPECT_EQ(Names(3, 1)[2], "3");
  const Names words({"Anna", "", "01"});
  EXPECT_FALSE(words.are_numbers());
  EXPECT_EQ(words.size(), 3U);
  EXPECT_EQ(words[2], "01");
}

TEST(Names, MustBeDistinctUtf8) {
  EXPECT_THROW(Names({"a", "b", "a"}), std::invalid_argument);
  EXPECT_THROW(Names({"a", "b", "\xFF"}), std::invalid_argument);
}

TEST(Names, AreFoundAmongNumbersWithGaps) {
  const std::vector<std::uint64_t> numbers{2, 3, 5, 7, 11, 12, 13, 40};
  const Names names = detail::UncheckedNames::ascending(numbers);
  for (std::uint64_t number = 0; number < 50; ++number) {
    std::optional<Vertex> expected;
    for (Vertex v = 0; v < numbers.size(); ++v) {
      if (numbers[v] == number) expected = v;
    }
    EXPECT_EQ(detail::NameIndex(names).find(std::to_string(number)), expected) << number;
  }
}

}  // namespace
}  // namespace halin
