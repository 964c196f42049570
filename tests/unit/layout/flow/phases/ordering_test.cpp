// What phases 6 to 8 guarantee.

#include <gtest/gtest.h>

#include "layout/flow/phases/crossing_minimisation.h"
#include "layout/flow/phases/edge_removal.h"
#include "layout/flow/phases/gaps.h"
#include "layout/flow/phases/reinsertion.h"
#include "layout/flow/phases/vertex_removal.h"
#include "support/flow_problems.h"

namespace graphfit::flow {
namespace {

using namespace graphfit::testing;

TEST(CrossingMinimisation, OnlyReordersAndNeverAddsCrossings) {
  for (const CrossingHeuristic heuristic :
       {CrossingHeuristic::kMedian, CrossingHeuristic::kAdjacentExchange, CrossingHeuristic::kWeightedExchange}) {
    double total_before = 0;
    double total_after = 0;
    for (uint64_t seed = 0; seed < 15; ++seed) {
      const Problem problem = random_flow(seed);
      FlowGraph graph(problem, Direction::kRight);
      Arrangement arrangement = fitted(graph);
      const double before = crossing_measure(graph, heuristic, arrangement);
      minimise_crossings(graph, heuristic, arrangement);
      const double after = crossing_measure(graph, heuristic, arrangement);
      EXPECT_TRUE(is_consistent(graph, arrangement));
      EXPECT_LE(after, before);
      total_before += before;
      total_after += after;
    }
    EXPECT_LT(total_after, 0.7 * total_before);
  }
}

TEST(CrossingMinimisation, ATreeBeginsWithoutCrossings) {
  const Problem problem = random_problem(5, {.vertices = 80, .edges = 0, .flow = true});
  const FlowGraph graph(problem, Direction::kRight);
  EXPECT_TRUE(crossing_arcs(graph, arranged(graph, layered(graph))).empty());
}

TEST(CrossingMinimisation, WithWeightsTheLightEdgesCross) {
  // Of 1>3, 2>4, 1>4 and 2>3, one pair must cross.
  const Problem problem =
      flow_problem({1, 1, 1, 1, 1}, {{1, 3, 9}, {2, 4, 9}, {1, 4, 1}, {2, 3, 1}, {0, 1, 1}, {0, 2, 1}});
  const FlowGraph graph(problem, Direction::kRight);
  Arrangement arrangement{{{0, 1, 1, 2, 2}, std::vector<char>(6, 1)}, {{{0}}, {{1}, {2}}, {{4}, {3}}}};
  using Pairs = std::vector<std::pair<int, int>>;
  minimise_crossings(graph, CrossingHeuristic::kAdjacentExchange, arrangement);
  EXPECT_EQ(crossing_arcs(graph, arrangement), (Pairs{{0, 1}}));
  minimise_crossings(graph, CrossingHeuristic::kWeightedExchange, arrangement);
  EXPECT_EQ(crossing_arcs(graph, arrangement), (Pairs{{2, 3}}));
}

TEST(Reinsertion, AddsVerticesWithoutOverflow) {
  int added = 0;
  for (uint64_t seed = 0; seed < 30; ++seed) {
    const Problem problem = random_flow(seed);
    FlowGraph graph(problem, Direction::kRight);
    const Selection everything = Selection::everything(graph);
    const Arrangement before = fitted(graph);
    Arrangement after = before;
    reinsert_vertices(graph, everything, after);
    EXPECT_TRUE(is_consistent(graph, after));
    EXPECT_TRUE(is_all_reached(graph, after));
    EXPECT_LE(planned_length(graph, after.members()), graph.length + kEpsilon);
    for (size_t layer = 0; layer < before.layers.size(); ++layer) {
      EXPECT_LE(overflow_across(graph, after.layers[layer]),
                std::max(0.0, overflow_across(graph, before.layers[layer])) + kEpsilon);
    }
    for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      EXPECT_TRUE(after.shows(vertex) || !before.shows(vertex));
      added += after.shows(vertex) && !before.shows(vertex) ? 1 : 0;
    }
  }
  EXPECT_GT(added, 20);
}

TEST(Reinsertion, TheMostImportantGetsTheLeftmostRoom) {
  const Problem problem = flow_problem({9, 8, 7, 6}, {{0, 1}, {0, 2}, {0, 3}}, {400, 50});
  const FlowGraph graph(problem, Direction::kRight);
  Arrangement arrangement = arranged(graph, {{0, 1, kHidden, kHidden}, {1, 0, 0}});
  reinsert_vertices(graph, Selection::everything(graph), arrangement);
  EXPECT_EQ(arrangement.layer_of, (std::vector{0, 1, 1, 2}));
}

TEST(EdgeRemoval, KeepsTheLimitAndTheFlowConnected) {
  for (uint64_t seed = 0; seed < 45; ++seed) {
    Problem problem = random_flow(seed);
    problem.settings.layout.max_crossings = 0.5 * static_cast<double>(seed % 3);
    FlowGraph graph(problem, Direction::kRight);
    Arrangement arrangement = fitted(graph);
    remove_edges(graph, crossing_arcs(graph, arrangement), arrangement);
    const auto edges = static_cast<double>(std::count(arrangement.drawn.begin(), arrangement.drawn.end(), 1));
    EXPECT_LE(crossing_arcs(graph, arrangement).size(), problem.settings.layout.max_crossings * edges);
    EXPECT_TRUE(is_consistent(graph, arrangement));
    EXPECT_TRUE(is_all_reached(graph, arrangement));
  }
}

/// With 1>4 crossing 2>3, and no crossing allowed.
std::vector<char> drawn_after_removal(std::vector<Edge> edges) {
  Problem problem = flow_problem({1, 1, 1, 1, 1}, std::move(edges));
  problem.settings.layout.max_crossings = 0;
  const FlowGraph graph(problem, Direction::kRight);
  Arrangement arrangement{{{0, 1, 1, 2, 2}, std::vector<char>(graph.arcs.size(), 1)}, {{{0}}, {{1}, {2}}, {{3}, {4}}}};
  remove_edges(graph, crossing_arcs(graph, arrangement), arrangement);
  return arrangement.drawn;
}

TEST(EdgeRemoval, TheLessImportantGoesAndUncrossedEdgesStay) {
  EXPECT_EQ(drawn_after_removal({{1, 4, 9}, {2, 3, 5}, {1, 3, 1}, {2, 4, 1}, {0, 1, 1}, {0, 2, 1}}),
            (std::vector<char>{1, 0, 1, 1, 1, 1}));
}

TEST(EdgeRemoval, TheOnlyWayToAVertexGoesLast) {
  EXPECT_EQ(drawn_after_removal({{1, 4, 9}, {2, 3, 5}, {2, 4, 1}, {0, 1, 1}, {0, 2, 1}}),
            (std::vector<char>{0, 1, 1, 1, 1}));
}

}  // namespace
}  // namespace graphfit::flow
