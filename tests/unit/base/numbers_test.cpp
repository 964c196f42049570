#include "base/numbers.h"

#include <gtest/gtest.h>

#include <cmath>

#include "base/random.h"

namespace graphfit {
namespace {

TEST(Numbers, ReadsDecimalNotation) {
  EXPECT_EQ(parse_number("12"), 12);
  EXPECT_EQ(parse_number("-.5"), -0.5);
  EXPECT_EQ(parse_number("+6.87E-4"), 6.87e-4);
  EXPECT_EQ(parse_number("0.1234567890123456789012"), 0.1234567890123456789012);
  EXPECT_EQ(parse_number("1e999"), INFINITY);
}

TEST(Numbers, RefusesAnythingElse) {
  for (const char* text : {"", "-", ".", "1e", "1 ", " 1", "1,5", "0x10", "nan", "inf", "1.2.3"}) {
    EXPECT_FALSE(parse_number(text)) << text;
  }
}

TEST(Numbers, WritesNoNeedlessDigitsOrSigns) {
  EXPECT_EQ(format_number(2.5), "2.5");
  EXPECT_EQ(format_number(2.999), "3");
  EXPECT_EQ(format_number(-0.001), "0");
  EXPECT_EQ(format_number(-1.05), "-1.05");
  EXPECT_EQ(format_grouped(1747), "1,747");
  EXPECT_EQ(format_grouped(-123456.78, 1), "-123,456.8");
  EXPECT_EQ(format_grouped(999), "999");
}

TEST(Numbers, ExactTextReadsBackToTheSameBits) {
  Random random(1);
  for (int round = 0; round < 5000; ++round) {
    const double mantissa = random.between(-1, 1);
    const double value = std::ldexp(mantissa, random.below(600) - 300);
    EXPECT_EQ(parse_number(format_exact(value)), value);
  }
}

}  // namespace
}  // namespace graphfit
