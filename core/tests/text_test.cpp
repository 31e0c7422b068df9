#include <gtest/gtest.h>

#include <halin/detail/text.hpp>

namespace halin::detail {
namespace {

TEST(Text, ARealNumberHasTheValueThatTheCompilerGivesIt) {
  EXPECT_EQ(to_real("0.1"), 0.1);
  EXPECT_EQ(to_real("-1,25e3"), -1.25e3);
  EXPECT_EQ(to_real("+.5"), .5);
  EXPECT_EQ(to_real("7."), 7.);
  EXPECT_EQ(to_real("1.000000000000000000e+00"), 1.);
  EXPECT_EQ(to_real("4.9E-324"), 4.9E-324);
}

TEST(Text, WhatIsNotAFiniteDecimalIsNoRealNumber) {
  for (const char* text :
       {"", ".", "-", "+-1", "e5", "1e", "1.2.3", "1 ", "0x10", "inf", "1e999", "1e-999"})
    EXPECT_EQ(to_real(text), std::nullopt) << text;
}

}  // namespace
}  // namespace halin::detail
