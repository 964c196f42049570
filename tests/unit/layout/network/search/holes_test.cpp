#include "layout/network/search/holes.h"

#include <gtest/gtest.h>

#include "support/random_problem.h"

namespace graphfit::search {
namespace {

/// Each leaf weighs what its edge does, as where weights come from the edges, and a tenth less than the one before.
Problem star_with_fading_leaves(int leaves) {
  Problem problem;
  problem.area = {0, 0, 200, 70};
  problem.vertices.push_back({1000, {50, 14}});
  double weight = 100;
  for (int leaf = 1; leaf <= leaves; ++leaf, weight *= 0.9) {
    problem.vertices.push_back({weight, {50, 14}});
    problem.edges.push_back({0, leaf, weight});
  }
  return testing::completed(problem);
}

TEST(Holes, AreNotFilledWithTheLightestHoweverDearHiddenLinksAre) {
  const Problem problem = star_with_fading_leaves(80);
  const Pool pool(problem);
  for (const float presence_price : {0.1F, 0.5F, 2.0F, 10.0F}) {
    Board board(pool);
    board.force({0, pool.area.center});
    Sheet sheet(board);
    fill_holes(sheet, presence_price);
    EXPECT_GT(sheet.boxes().shown().size(), 4U);
    for (const int member : sheet.boxes().shown()) EXPECT_LT(member, 30) << presence_price;
  }
}

}  // namespace
}  // namespace graphfit::search
