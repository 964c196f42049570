#include <gtest/gtest.h>

#include "layout/network/paper/equilibrium.h"
#include "layout/network/paper/forces/curve_forces.h"
#include "layout/network/paper/forces/frame_force.h"
#include "layout/network/paper/frame.h"

namespace graphfit::paper {
namespace {

constexpr Size kBox{20, 10};

void expect_near(Point actual, Point expected, double tolerance = 1e-9) {
  EXPECT_NEAR(actual.x, expected.x, tolerance);
  EXPECT_NEAR(actual.y, expected.y, tolerance);
}

std::vector<Point> total_forces(const Sketch& sketch, const ForceField& field) {
  std::vector<Point> total(sketch.bodies.size());
  for_each_force(sketch, field, [&](int body, Point force) { total[body] += force; });
  return total;
}

TEST(PaperForces, FollowTheirFormulas) {
  expect_near(repulsion({0.6, 0.8}, 20, 50), Point{0.6, 0.8} * (50 * 50 / 20.0));
  expect_near(attraction({0.6, 0.8}, 20, 50), Point{0.6, 0.8} * (20 * 20 / 50.0));
  expect_near(gravity({10, 20}, {40, 60}), Point{0.6, 0.8} * 50);
  expect_near(curve_repulsion({0, 1}, 2, {4, 3}), {0, 25 / 2.0});
  expect_near(curve_attraction({0, 1}, 2, {4, 3}), {0, -4 / 5.0});
}

TEST(PaperForces, AnEdgeRepelsOnlyFromTheInnerRegion) {
  const Segment edge{{-100, 0}, {100, 0}};
  expect_near(vertex_edge_repulsion(Box::around({7, 2}, kBox), edge, 0.5, 50), {0, 48 * 48});
  expect_near(vertex_edge_repulsion(Box::around({7, 3}, kBox), edge, 0.5, 50), {});
  EXPECT_DOUBLE_EQ(length(vertex_edge_repulsion(Box::around({0, 0}, kBox), edge, 0.5, 50)), 50 * 50);
}

TEST(PaperForces, TheFramePushesInwardsFromItsNearestSide) {
  const Box frame{0, 0, 200, 100};
  expect_near(frame_force(Box::around({100, 85}, kBox), frame, 1, 50), {0, -2500 / 10.0});
  expect_near(frame_force(Box::around({10, 50}, kBox), frame, 2, 50), {2500 / 2.0, 0});
}

TEST(PaperForces, DistanceCanBeReadInThreeWays) {
  using Distance = ForceSettings::Distance;
  const Box u = Box::around({0, 0}, kBox);
  const Box v = Box::around({50, 50}, kBox);
  expect_near(separation(u, v, Distance::kGap, 8).direction, {0.6, 0.8});
  EXPECT_DOUBLE_EQ(separation(u, v, Distance::kGap, 8).distance, 50);
  EXPECT_DOUBLE_EQ(separation(u, v, Distance::kSpare, 8).distance, 42);
  EXPECT_DOUBLE_EQ(separation(u, v, Distance::kCentres, 8).distance, 50 * std::sqrt(2));
  expect_near(between_boxes(u, Box::around({3, -2}, kBox)).direction, {0, -1});
}

TEST(PaperForces, AreSummedWithThePapersFactors) {
  const Sketch sketch{{{0, {0, 0}, kBox}, {1, {200, 0}, kBox}, {2, {100, 2}, kBox}}, {{0, 1}}};
  const std::vector<Point> total = total_forces(sketch, {.l_unit = 50, .gravity_center = Point{100, 0}});
  expect_near(total[0], {-0.01 * (2500 / 180.0 + 2500 / 80.0) + 0.01 * 180 * 180 / 50 + 0.005 * 100, 0});
  expect_near(total[2], {0, 0.0075 * 48 * 48 - 0.005 * 2});
  expect_near(total_forces(sketch, {.l_unit = 50, .edges_repel = false})[2], {});
}

TEST(PaperEquilibrium, AnEdgeComesToRestAtItsUnitLength) {
  Sketch sketch{{{0, {0, 0}, kBox}, {1, {300, 0}, kBox}}, {{0, 1}}};
  find_equilibrium(sketch, {.l_unit = 50}, std::nullopt, {1, 0.001, 0.98});
  EXPECT_NEAR(sketch.gap(sketch.links[0]), 50, 0.5);
}

TEST(PaperEquilibrium, CoolingLimitsEachMoveAndTheFrameCutsItOff) {
  Sketch sketch{{{0, {20, 50}, kBox}, {1, {41, 50}, kBox}}, {}};
  relax(sketch, {.l_unit = 50}, Box{9, 0, 200, 100}, {0.04, 0.009, 0.5});
  expect_near(sketch.bodies[0].center, {19, 50});
  expect_near(sketch.bodies[1].center, {41 + 2 + 1 + 0.5, 50});
}

TEST(PaperEquilibrium, OnlyTheDoubleOneLetsAVertexCrossAnEdge) {
  for (const auto kind : {ForceSettings::Equilibrium::kDouble, ForceSettings::Equilibrium::kSingle}) {
    Sketch sketch{{{0, {-300, 0}, kBox, 1, true, true},
                   {1, {300, 0}, kBox, 1, true, true},
                   {2, {0, 90}, kBox, 1, true, true},
                   {3, {0, -20}, kBox}},
                  {{0, 1}, {2, 3}}};
    find_equilibrium(sketch, {.l_unit = 50, .settings = {.equilibrium = kind}}, std::nullopt, {0.04, 0.01, 0.99});
    EXPECT_EQ(sketch.bodies[3].center.y > 0, kind == ForceSettings::Equilibrium::kDouble);
  }
}

TEST(PaperFrame, ShrinksInEqualStepsAndPushesVerticesIn) {
  const Box area{0, 0, 100, 100};
  Sketch sketch{{{0, {0, 0}, kBox}, {1, {580, 30}, kBox}}, {}};
  center_on(sketch, area);
  const Box first = first_frame(sketch, area);
  EXPECT_EQ(first, (Box{-250, 0, 350, 100}));
  EXPECT_NEAR(shrunk_frame(first, area, 1, 25).width(), 580, 1e-9);
  EXPECT_EQ(shrunk_frame(first, area, 25, 25), area);
  push_into(sketch, area);
  expect_near(sketch.bodies[0].center, {10, 35});
  expect_near(sketch.bodies[1].center, {90, 65});
}

}  // namespace
}  // namespace graphfit::paper
