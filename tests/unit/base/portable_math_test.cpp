#include "base/portable_math.h"

#include <gtest/gtest.h>

#include <cmath>

#include "base/random.h"

namespace graphfit {
namespace {

TEST(PortableMath, AgreesWithTheStandardLibrary) {
  Random random(1);
  for (int round = 0; round < 2000; ++round) {
    const double x = random.between(-20, 20);
    const double large = std::exp(x);
    EXPECT_NEAR(portable::exp(x) / large, 1, 1e-13);
    EXPECT_NEAR(portable::log(large), x, 1e-13);
    EXPECT_NEAR(portable::cbrt(large) / std::cbrt(large), 1, 1e-13);
    EXPECT_NEAR(portable::sin(x), std::sin(x), 1e-13);
    EXPECT_NEAR(portable::cos(x), std::cos(x), 1e-13);
  }
  EXPECT_EQ(portable::cbrt(0), 0);
}

}  // namespace
}  // namespace graphfit
