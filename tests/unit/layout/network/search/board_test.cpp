#include <gtest/gtest.h>

#include "layout/network/search/schedule.h"
#include "layout/network/search/starts.h"
#include "support/random_problem.h"

namespace graphfit::search {
namespace {

/// Draws the board's links anew on an empty page, which refuses any that is not valid and counts crossings afresh.
Wires redrawn(const Board& board) {
  Wires wires(board.pool());
  for (int link = 0; link < std::ssize(board.pool().links); ++link) {
    if (!board.wires.is_drawn(link)) continue;
    wires.draw(link, board.wires.route(link), board.boxes, 1000);
    wires.commit();
  }
  return wires;
}

TEST(Board, ItsBooksAreRightAfterManyTrialsKeptAndUndone) {
  for (uint64_t seed = 1; seed <= 4; ++seed) {
    const Problem problem = testing::random_problem(seed, {.vertices = 120, .edges = 400});
    const Pool pool(problem);
    Board board(pool);
    Random random(seed);
    scatter(board, random);
    anneal(board, random, wiring(), 0.05F);
    const Wires fresh = redrawn(board);
    ASSERT_GT(board.wires.drawn_count(), 30);
    // Running along is judged from the newer stroke, so a borderline pair may be judged otherwise in another order.
    EXPECT_NEAR(fresh.drawn_count(), board.wires.drawn_count(), 2);
    EXPECT_NEAR(fresh.crossings(), board.wires.crossings(), 3 * (board.wires.drawn_count() - fresh.drawn_count()));
    int ends = 0;
    for (const int member : board.boxes.shown()) ends += board.wires.degree(member);
    EXPECT_EQ(ends, 2 * board.wires.drawn_count());
  }
}

TEST(Route, IsFoundAgainFromItsPath) {
  Random random(1);
  int traced = 0;
  for (int round = 0; round < 500; ++round) {
    const Rect a{{100, 100}, {30, 7}};
    const Rect b{Spot{100, 200} + within(random, {150, 60}), {20, 13}};
    Course course;
    Course again;
    if (!trace(random_route(a, b, 40, random, round % 2 == 0), a, b, 1, course)) continue;
    if (!trace(route_along(course.path(), a, b, 1), a, b, 1, again)) continue;
    ++traced;
    EXPECT_LT(
        length(again.spots[0] - course.spots[0]) + length(again.spots[again.strokes] - course.spots[course.strokes]),
        0.05);
  }
  EXPECT_GT(traced, 300);
}

}  // namespace
}  // namespace graphfit::search
