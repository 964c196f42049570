#include <gtest/gtest.h>

#include "geometry/path.h"
#include "geometry/segment.h"

namespace graphfit {
namespace {

constexpr Box kBox{0, 0, 10, 4};

TEST(Box, DistanceIsBetweenTheNearestPoints) {
  EXPECT_EQ(distance(kBox, {13, 8, 20, 20}), 5);
  EXPECT_EQ(distance(kBox, {2, 6, 3, 7}), 2);
  EXPECT_EQ(distance(kBox, {5, 1, 20, 2}), 0);
}

TEST(Box, PushingMovesNoFurtherThanItMust) {
  EXPECT_EQ(pushed_into(kBox, {20, 2}, {4, 2}), (Point{8, 2}));
  EXPECT_EQ(pushed_into(kBox, {3, 1}, {4, 2}), (Point{3, 1}));
}

TEST(Segment, EntersOnlyTheInside) {
  EXPECT_TRUE(enters({{-5, 2}, {15, 2}}, kBox));
  EXPECT_TRUE(enters({{1, 1}, {2, 2}}, kBox));
  EXPECT_FALSE(enters({{-5, 0}, {15, 0}}, kBox));
  EXPECT_FALSE(enters({{9, -3}, {13, 1}}, kBox));
}

TEST(Segment, ACrossingAtAJointCountsOnce) {
  const Segment upright{{1, -1}, {1, 1}};
  EXPECT_FALSE(crossing({{0, 0}, {1, 0}}, upright));
  EXPECT_EQ(crossing({{1, 0}, {2, 0}}, upright), (Point{1, 0}));
}

TEST(Segment, ExitsByTheNearerSide) {
  EXPECT_EQ(exit_point(kBox, {5, 2}, {6, 3}), (Point{7, 4}));
  EXPECT_EQ(exit_point(kBox, {5, 2}, {-50, 2}), (Point{0, 2}));
}

Path path_of_every_degree() {
  Path path = Path::line({0, 0}, {1.25, 0});
  path.quadratic_to({3, 0}, {3, 2});
  path.cubic_to({3, 4}, {-1, 5}, {0, 8});
  return path;
}

TEST(Path, ReadsBackWhatItWrites) {
  EXPECT_EQ(format_path(path_of_every_degree()), "M 0 0 L 1.25 0 Q 3 0 3 2 C 3 4 -1 5 0 8");
  EXPECT_EQ(parse_path(format_path(path_of_every_degree())), path_of_every_degree());
  for (const char* text : {"", "L 1 2", "M 1", "M 0 0 Q 1 1", "M 0 0 M 1 1", "M 0 0 L 1e999 0"})
    EXPECT_FALSE(parse_path(text)) << text;
}

TEST(Path, ReversedItPassesTheSamePoints) {
  const std::vector<Point> forwards = flatten(path_of_every_degree());
  const std::vector<Point> backwards = flatten(reversed(path_of_every_degree()));
  ASSERT_EQ(forwards.size(), backwards.size());
  for (size_t i = 0; i < forwards.size(); ++i)
    EXPECT_NEAR(distance(forwards[i], backwards[forwards.size() - 1 - i]), 0, 1e-12);
}

}  // namespace
}  // namespace graphfit
