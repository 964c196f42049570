#include "layout/network/search/ink.h"

#include <gtest/gtest.h>

namespace graphfit::search {
namespace {

Ink with_one_level_stroke() {
  Ink ink({{100, 100}, {100, 100}});
  ink.settle(ink.add({{50, 100}, {150, 100}}, 0.5F, 7, Ink::kNoSlot));
  return ink;
}

TEST(Ink, NamesWhatAStrokeCrosses) {
  std::vector<int> owners;
  EXPECT_TRUE(with_one_level_stroke().find_crossed({{100, 50}, {110, 99}}, 0.5F, owners));
  EXPECT_TRUE(owners.empty());
  EXPECT_TRUE(with_one_level_stroke().find_crossed({{100, 50}, {110, 150}}, 0.5F, owners));
  EXPECT_EQ(owners, std::vector{7});
}

TEST(Ink, RefusesAStrokeThatRunsAlongAnother) {
  std::vector<int> owners;
  EXPECT_FALSE(with_one_level_stroke().find_crossed({{80, 101}, {190, 101}}, 0.5F, owners));
  EXPECT_FALSE(with_one_level_stroke().find_crossed({{50, 97}, {150, 103}}, 0.5F, owners));
  EXPECT_TRUE(with_one_level_stroke().find_crossed({{80, 104}, {190, 104}}, 0.5F, owners));
  EXPECT_TRUE(with_one_level_stroke().find_crossed({{160, 100}, {190, 100}}, 0.5F, owners));
}

TEST(Ink, ItsWidthCountsWhenABoxIsPutDown) {
  std::vector<int> owners;
  with_one_level_stroke().find_entering({{100, 90}, {10, 9.4F}}, owners);
  EXPECT_TRUE(owners.empty());
  with_one_level_stroke().find_entering({{100, 90}, {10, 9.6F}}, owners);
  EXPECT_EQ(owners, std::vector{7});
}

}  // namespace
}  // namespace graphfit::search
