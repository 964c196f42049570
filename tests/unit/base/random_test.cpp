#include "base/random.h"

#include <gtest/gtest.h>

#include <map>

namespace graphfit {
namespace {

TEST(Random, RepeatsForOneSeedAndStreamOnly) {
  EXPECT_EQ(Random(7, 1).next(), Random(7, 1).next());
  EXPECT_NE(Random(7, 1).next(), Random(7, 2).next());
  EXPECT_NE(Random(7, 1).next(), Random(8, 1).next());
}

TEST(Random, ShufflesIntoEveryOrderAboutEquallyOften) {
  Random random(1);
  std::map<std::vector<int>, int> counts;
  for (int round = 0; round < 6000; ++round) {
    std::vector<int> items = {1, 2, 3};
    random.shuffle(items);
    ++counts[items];
  }
  ASSERT_EQ(counts.size(), 6U);
  for (const auto& [order, count] : counts) EXPECT_NEAR(count, 1000, 120);
}

}  // namespace
}  // namespace graphfit
