// What phases 1 to 5 guarantee.

#include <gtest/gtest.h>

#include <numeric>

#include "layout/flow/phases/cycle_breaking.h"
#include "layout/flow/phases/layering.h"
#include "layout/flow/phases/preprocessing.h"
#include "layout/flow/phases/vertex_removal.h"
#include "layout/flow/phases/weight_transfer.h"
#include "support/flow_problems.h"
#include "support/layout_checks.h"

namespace graphfit::flow {
namespace {

using namespace graphfit::testing;

Problem two_branches() { return flow_problem({9, 8, 7, 2, 1}, {{0, 1, 8}, {0, 3, 2}, {3, 2, 2}, {1, 4, 1}}); }

TEST(Preprocessing, DropsLightVerticesAndWhatOnlyTheyLeadTo) {
  const Problem problem = two_branches();
  const FlowGraph graph(problem, Direction::kRight);
  EXPECT_EQ(preprocess(graph, 3, 0).layer_of, (std::vector{0, 0, kHidden, kHidden, kHidden}));
  EXPECT_EQ(preprocess(graph, 2, 0).layer_of, (std::vector{0, 0, 0, 0, kHidden}));
}

TEST(Preprocessing, DropsLightEdges) {
  const Problem problem = two_branches();
  const FlowGraph graph(problem, Direction::kRight);
  EXPECT_EQ(preprocess(graph, 0, 3).drawn, (std::vector<char>{1, 0, 0, 0}));
}

TEST(Preprocessing, KeepsTheStartAndAPathToEachWish) {
  Problem problem = two_branches();
  problem.vertices[2].must_show = true;
  const FlowGraph graph(problem, Direction::kRight);
  const Selection selection = preprocess(graph, 100, 100);
  EXPECT_EQ(selection.layer_of, (std::vector{0, kHidden, 0, 0, kHidden}));
  EXPECT_TRUE(is_all_reached(graph, selection));
}

TEST(Preprocessing, TheAutomaticThresholdFallsAsThePageGrows) {
  const auto threshold_on = [](Size area) {
    const Problem problem = random_problem(1, {.vertices = 100, .area = area, .flow = true});
    return covering_threshold(FlowGraph(problem, Direction::kRight));
  };
  EXPECT_GT(threshold_on({150, 100}), threshold_on({300, 200}));
  EXPECT_GT(threshold_on({300, 200}), 0);
  EXPECT_EQ(threshold_on(kA4Area), 0);
}

double reversed_worth(const FlowGraph& graph, const std::vector<int>& order) {
  std::vector<int> place(order.size());
  for (int i = 0; i < std::ssize(order); ++i) place[order[i]] = i;
  double worth = 0;
  for (const Arc& arc : graph.arcs) worth += place[arc.source] > place[arc.target] ? arc.worth : 0;
  return worth;
}

std::vector<int> order_by(const FlowGraph& graph, CycleBreaking method) {
  return break_cycles(graph, Selection::everything(graph), method);
}

TEST(CycleBreaking, TheExactSolverMatchesBruteForce) {
  int heuristic_misses = 0;
  for (uint64_t seed = 0; seed < 40; ++seed) {
    const Problem problem = random_problem(seed, {.vertices = 7, .edges = 24, .flow = true});
    const FlowGraph graph(problem, Direction::kRight);
    std::vector<int> order(7);
    std::iota(order.begin(), order.end(), 0);
    double least = reversed_worth(graph, order);
    while (std::next_permutation(order.begin() + 1, order.end())) least = std::min(least, reversed_worth(graph, order));
    EXPECT_NEAR(reversed_worth(graph, order_by(graph, CycleBreaking::kExact)), least, 1e-9) << seed;
    heuristic_misses += reversed_worth(graph, order_by(graph, CycleBreaking::kHeuristic)) > least + 1e-9 ? 1 : 0;
  }
  EXPECT_GT(heuristic_misses, 0);
}

TEST(CycleBreaking, OrdersEveryVertexOnceWithTheStartFirst) {
  for (uint64_t seed = 0; seed < 20; ++seed) {
    const Problem problem = random_flow(seed);
    const FlowGraph graph(problem, Direction::kRight);
    std::vector<int> all(problem.vertices.size());
    std::iota(all.begin(), all.end(), 0);
    for (const CycleBreaking method : {CycleBreaking::kExact, CycleBreaking::kHeuristic}) {
      const std::vector<int> order = order_by(graph, method);
      EXPECT_EQ(order.front(), 0);
      EXPECT_TRUE(std::is_permutation(order.begin(), order.end(), all.begin(), all.end()));
    }
  }
}

TEST(CycleBreaking, ReversesOnlyTheLightEdgeOfACycle) {
  const Problem problem = flow_problem({1, 1, 1, 1, 1}, {{0, 1, 1}, {1, 2, 10}, {2, 3, 10}, {3, 1, 2}, {3, 4, 1}});
  const FlowGraph graph(problem, Direction::kRight);
  EXPECT_EQ(order_by(graph, CycleBreaking::kExact), (std::vector{0, 1, 2, 3, 4}));
  EXPECT_EQ(order_by(graph, CycleBreaking::kHeuristic), (std::vector{0, 1, 2, 3, 4}));
}

TEST(CycleBreaking, FallsBackToTheHeuristicOnALargeTangle) {
  Problem problem = random_problem(3, {.vertices = 60, .edges = 200, .flow = true});
  std::erase_if(problem.edges, [](const Edge& edge) { return edge.target == edge.source % 59 + 1; });
  for (int vertex = 0; vertex < 60; ++vertex) problem.edges.push_back({vertex, vertex % 59 + 1, 1});
  const FlowGraph graph(problem, Direction::kRight);
  EXPECT_EQ(order_by(graph, CycleBreaking::kExact), order_by(graph, CycleBreaking::kHeuristic));
}

Selection layers_by(const FlowGraph& graph, Layering method) {
  Selection selection = Selection::everything(graph);
  assign_layers(graph, break_cycles(graph, selection, CycleBreaking::kHeuristic), method, selection);
  return selection;
}

TEST(Layering, FollowsTheOrderAndKeepsToTheLayerSize) {
  for (uint64_t seed = 0; seed < 30; ++seed) {
    const Problem problem = random_flow(seed);
    const FlowGraph graph(problem, Direction::kRight);
    const std::vector<int> order = break_cycles(graph, Selection::everything(graph), CycleBreaking::kHeuristic);
    const auto place = [&](int vertex) { return std::find(order.begin(), order.end(), vertex); };
    const int fewest = layers_by(graph, Layering::kFewestLayers).layer_count();
    for (const Layering method : {Layering::kCoffmanGraham, Layering::kListScheduling, Layering::kFewestLayers}) {
      const Selection selection = layers_by(graph, method);
      EXPECT_EQ(selection.layer_of[graph.start], 0);
      EXPECT_GE(selection.layer_count(), fewest);
      for (const Arc& arc : graph.arcs) {
        const int span = selection.layer_of[arc.target] - selection.layer_of[arc.source];
        EXPECT_GT(place(arc.source) < place(arc.target) ? span : -span, 0);
      }
      if (method == Layering::kFewestLayers) continue;
      for (const std::vector<int>& layer : selection.members()) {
        EXPECT_LE(std::ssize(layer), (graph.vertex_count() + fewest - 1) / fewest);
      }
    }
  }
}

TEST(Layering, TheMethodsDifferInWhatGoesFirst) {
  // Five leaves and a light chain of three: k = 4 and n_max = 3.
  const Problem problem =
      flow_problem({9, 8, 7, 6, 5, 4, 3, 2, 1}, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {0, 6}, {6, 7}, {7, 8}});
  const FlowGraph graph(problem, Direction::kRight);
  EXPECT_EQ(layers_by(graph, Layering::kFewestLayers).layer_of, (std::vector{0, 1, 1, 1, 1, 1, 1, 2, 3}));
  EXPECT_EQ(layers_by(graph, Layering::kListScheduling).layer_of, (std::vector{0, 1, 1, 1, 2, 2, 2, 3, 4}));
  std::vector<size_t> sizes;
  for (const std::vector<int>& layer : layers_by(graph, Layering::kCoffmanGraham).members())
    sizes.push_back(layer.size());
  EXPECT_EQ(sizes, (std::vector<size_t>{1, 3, 3, 2}));
}

TEST(VertexRemoval, LeavesWhatFitsAndIsReached) {
  for (uint64_t seed = 0; seed < 40; ++seed) {
    const Problem problem = random_flow(seed);
    FlowGraph graph(problem, seed % 2 == 0 ? Direction::kRight : Direction::kDown);
    Selection selection = layered(graph);
    remove_vertices(graph, seed % 4 < 2, selection);
    remove_layers(graph, seed % 4 < 2, selection);
    EXPECT_TRUE(is_all_reached(graph, selection));
    EXPECT_LE(planned_length(graph, selection.members()), graph.length + kEpsilon);
    for (const std::vector<int>& layer : selection.members()) {
      double breadth = -graph.spacing.between_boxes;
      for (const int vertex : layer) breadth += graph.vertices[vertex].breadth + graph.spacing.between_boxes;
      EXPECT_FALSE(layer.empty());
      EXPECT_LE(breadth, graph.breadth + kEpsilon);
    }
  }
}

TEST(VertexRemoval, ATallVertexGoesBeforeLighterLowOnes) {
  Problem problem = flow_problem({9, 5, 4, 4, 3}, {{0, 1}, {0, 2}, {0, 3}, {1, 4}}, {400, 60});
  problem.vertices[1].size.height = 40;
  FlowGraph graph(problem, Direction::kRight);
  Selection selection{{0, 1, 1, 1, 2}, {1, 1, 1, 1}};
  remove_vertices(graph, false, selection);
  EXPECT_EQ(selection.layer_of, (std::vector{0, kHidden, 1, 1, kHidden}));
}

TEST(VertexRemoval, TheLayerOfLeastWeightPerWidthGoes) {
  Problem problem = flow_problem({9, 5, 4, 3}, {{0, 1}, {1, 2}, {2, 3}}, {200, 60});
  problem.vertices[1].size.width = 90;
  FlowGraph graph(problem, Direction::kRight);
  Selection selection = layered(graph);
  remove_layers(graph, true, selection);
  EXPECT_EQ(selection.layer_of, (std::vector{0, kHidden, 1, 2}));
}

TEST(WeightTransfer, ABypassCarriesTheLesserWeight) {
  const Problem problem = flow_problem({1, 1, 1}, {{0, 1, 10}, {1, 2, 4}});
  FlowGraph graph(problem, Direction::kRight);
  Selection selection = layered(graph);
  transfer_weight_round(1, graph, selection);
  const int bypass = arc_between(graph, 0, 2);
  ASSERT_GE(bypass, 0);
  EXPECT_TRUE(graph.is_bypass(bypass));
  EXPECT_TRUE(selection.drawn[bypass]);
  EXPECT_DOUBLE_EQ(graph.weight_of(bypass), 4);
}

TEST(WeightTransfer, AnExistingEdgeGainsWorthButKeepsItsWeight) {
  const Problem problem = flow_problem({1, 1, 1}, {{0, 1, 10}, {1, 2, 4}, {0, 2, 1}});
  FlowGraph graph(problem, Direction::kRight);
  Selection selection = layered(graph);
  transfer_weight_round(1, graph, selection);
  EXPECT_EQ(graph.arc_count(), 3);
  EXPECT_DOUBLE_EQ(graph.arcs[arc_between(graph, 0, 2)].worth, 0.5);
  EXPECT_DOUBLE_EQ(graph.weight_of(arc_between(graph, 0, 2)), 1);
}

TEST(WeightTransfer, IsASettingOfThePapersMethod) {
  Problem problem = flow_problem({9, 8, 1}, {{0, 2, 5}, {2, 1, 5}}, {120, 14});
  problem.settings.layout.method = Method::kPaper;
  problem.settings.flow.vertex_threshold = 0;
  const Layout layout = best_layout(problem);
  ASSERT_EQ(layout.edges.size(), 1);
  EXPECT_TRUE(layout.edges[0].bypass);
  EXPECT_EQ(layout.edges[0].target, 1);
  problem.settings.flow.weight_transfer = false;
  EXPECT_FALSE(is_shown(best_layout(problem), 1));
}

}  // namespace
}  // namespace graphfit::flow
