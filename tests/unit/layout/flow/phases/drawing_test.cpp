// What phases 9 to 11 guarantee.

#include <gtest/gtest.h>

#include "layout/crossings.h"
#include "layout/flow/phases/coordinates.h"
#include "layout/flow/phases/gaps.h"
#include "layout/flow/phases/routing.h"
#include "model/edge_ink.h"
#include "support/flow_problems.h"
#include "support/layout_checks.h"

namespace graphfit::flow {
namespace {

using namespace graphfit::testing;

TEST(Gaps, AreGraded) {
  const Problem problem = flow_problem({1, 1, 1, 1, 1, 1}, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 5}});
  const FlowGraph graph(problem, Direction::kRight);
  const Slot first_lane = Slot::lane(2);
  const Slot second_lane = Slot::lane(3);
  const Arrangement arrangement{
      {{0, 1, 1, 3, 3, 2}, std::vector<char>(5, 1)},
      {{{0}}, {{1}, {2}, first_lane, second_lane}, {{5}, first_lane, second_lane}, {{3}, {4}}}};
  const auto gap = [&](int layer, int index) {
    const Layer& slots = arrangement.layers[layer];
    return separations(graph, arrangement, layer)[index] -
           (breadth_of(graph, slots[index - 1]) + breadth_of(graph, slots[index])) / 2;
  };
  EXPECT_GE(gap(1, 1), problem.settings.layout.least_other_gap());
  EXPECT_GT(gap(1, 1), gap(1, 2));
  EXPECT_GT(gap(1, 2), gap(2, 2));
  EXPECT_GT(gap(2, 2), gap(1, 3));
  EXPECT_GT(gap(1, 3), 1);
}

TEST(Gaps, LayersThatOverflowAreMadeToFit) {
  int overflowing = 0;
  for (uint64_t seed = 0; seed < 30; ++seed) {
    const Problem problem = random_flow(seed);
    FlowGraph graph(problem, Direction::kDown);
    Arrangement arrangement = fitted(graph);
    const auto count_overflowing = [&] {
      int count = 0;
      for (int index = 0; const Layer& layer : arrangement.layers) {
        count += overflow_across(graph, layer, separations(graph, arrangement, index++)) > kEpsilon ? 1 : 0;
      }
      return count;
    };
    overflowing += count_overflowing();
    fit_gaps(graph, arrangement);
    EXPECT_EQ(count_overflowing(), 0);
    EXPECT_TRUE(is_consistent(graph, arrangement));
    EXPECT_TRUE(is_all_reached(graph, arrangement));
  }
  EXPECT_GT(overflowing, 0);
}

TEST(Coordinates, KeepTheOrderTheGapsAndTheArea) {
  for (uint64_t seed = 0; seed < 30; ++seed) {
    const Problem problem = random_flow(seed);
    FlowGraph graph(problem, seed % 2 == 0 ? Direction::kRight : Direction::kDown);
    Arrangement arrangement = fitted(graph);
    fit_gaps(graph, arrangement);
    assign_coordinates(graph, arrangement);
    for (int index = 0; const Layer& layer : arrangement.layers) {
      const std::vector<double> least = separations(graph, arrangement, index++);
      for (size_t i = 1; i < layer.size(); ++i) EXPECT_GE(layer[i].y - layer[i - 1].y, least[i] - 1e-4);
      EXPECT_GE(layer.front().y - breadth_of(graph, layer.front()) / 2, -1e-4);
      EXPECT_LE(layer.back().y + breadth_of(graph, layer.back()) / 2, graph.breadth + 1e-4);
    }
  }
}

TEST(Coordinates, TheHeavyPathAndALongEdgeAreStraight) {
  const Problem problem = flow_problem(
      {1, 1, 1, 1, 1, 1, 1, 1}, {{0, 1, 50}, {1, 2, 50}, {2, 3, 50}, {0, 4, 1}, {1, 5, 1}, {1, 6, 1}, {0, 7, 1}});
  const FlowGraph graph(problem, Direction::kRight);
  Arrangement arrangement = arranged(graph, {{0, 1, 2, 3, 1, 2, 2, 3}, std::vector<char>(7, 1)});
  assign_coordinates(graph, arrangement);
  for (const Layer& layer : arrangement.layers) EXPECT_NEAR(layer.front().y, arrangement.layers[0][0].y, 1e-4);
  ASSERT_TRUE(arrangement.layers[1].back().is_lane());
  EXPECT_NEAR(arrangement.layers[1].back().y, arrangement.layers[2].back().y, 1e-4);
}

class Routes : public ::testing::TestWithParam<EdgeStyle> {
 protected:
  static Layout routed(Problem& problem, const std::optional<Selection>& selection = {}) {
    problem.settings.flow.edges = GetParam();
    problem.settings.layout.max_crossings = 1000;
    const FlowGraph graph(problem, Direction::kRight);
    Arrangement arrangement = arranged(graph, selection.value_or(layered(graph)));
    assign_coordinates(graph, arrangement);
    Routing routing(graph, arrangement);
    EXPECT_LE(routing.overflow(), 0);
    return routing.layout();
  }
};

TEST_P(Routes, AddNoCrossingToATree) {
  for (uint64_t seed = 0; seed < 10; ++seed) {
    Problem problem = random_problem(seed, {.vertices = 60, .edges = 0, .area = {2000, 900}, .flow = true});
    const Layout layout = routed(problem);
    EXPECT_EQ(broken_rules(problem, layout), std::vector<std::string>{});
    EXPECT_EQ(crossing_pairs(problem, layout).size(), 0) << seed;
  }
}

TEST_P(Routes, EndStraightAtTheTrueTargetEvenWhenReversed) {
  for (uint64_t seed = 0; seed < 10; ++seed) {
    Problem problem = random_problem(seed, {.vertices = 20, .edges = 40, .area = {2500, 900}, .flow = true});
    const Layout layout = routed(problem);
    EXPECT_EQ(layout.edges.size(), problem.edges.size());
    EXPECT_EQ(broken_rules(problem, layout), std::vector<std::string>{});
    EXPECT_EQ(edges_through_labels(problem, layout, 1), 0);
    for (const RoutedEdge& edge : layout.edges) {
      const std::vector<Point> line = flatten(edge.path);
      const Point last_stretch = line.back() - line[line.size() - 2];
      EXPECT_EQ(last_stretch.y, 0);
      EXPECT_GE(std::abs(last_stretch.x), 0.85 * arrowhead_size(problem.width_of(edge.weight), 10).width);
      EXPECT_EQ(last_stretch.x > 0, centre_of(layout, edge.source).x < centre_of(layout, edge.target).x);
    }
  }
}

TEST_P(Routes, ShareAPortOnlyInTheSharedStyle) {
  Problem problem = flow_problem({1, 1, 1, 1}, {{0, 1}, {0, 2}, {0, 3}});
  const Layout layout = routed(problem, Selection{{0, 1, 1, 1}, {1, 1, 1}});
  const double apart = distance(layout.edges[0].path.start, layout.edges[1].path.start);
  EXPECT_TRUE(GetParam() == EdgeStyle::kOrthogonalShared ? apart < 0.1 : apart > 2) << apart;
  const auto is_cubic = [](const PathPiece& piece) { return piece.degree == 3; };
  const std::vector<PathPiece>& pieces = layout.edges[0].path.pieces;
  EXPECT_EQ(std::any_of(pieces.begin(), pieces.end(), is_cubic), GetParam() == EdgeStyle::kCurved);
}

TEST_P(Routes, TwoEdgesThatChangePlacesDoNotLieOnEachOther) {
  Problem problem = flow_problem({1, 1, 1, 1, 1}, {{0, 1}, {0, 2}, {1, 4}, {2, 3}});
  problem.settings.flow.edges = GetParam();
  const FlowGraph graph(problem, Direction::kRight);
  const Arrangement arrangement{{{0, 1, 1, 2, 2}, {1, 1, 1, 1}},
                                {{{0, 120}}, {{1, 100}, {2, 140}}, {{3, 100}, {4, 140}}}};
  const Layout layout = Routing(graph, arrangement).layout();
  EXPECT_LT(longest_overlap(layout), 3);
  EXPECT_EQ(crossing_pairs(problem, layout).size(), 1);
}

INSTANTIATE_TEST_SUITE_P(Styles, Routes,
                         ::testing::Values(EdgeStyle::kCurved, EdgeStyle::kOrthogonal, EdgeStyle::kOrthogonalShared));

}  // namespace
}  // namespace graphfit::flow
