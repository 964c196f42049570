#include <gtest/gtest.h>

#include "layout/flow/finish.h"
#include "layout/flow/phases/crossing_minimisation.h"
#include "layout/flow/phases/edge_removal.h"
#include "layout/flow/phases/gaps.h"
#include "layout/flow/search/refiner.h"
#include "layout/flow/search/tree_order.h"
#include "support/flow_problems.h"

namespace graphfit::flow {
namespace {

using namespace graphfit::testing;

struct Bench {
  explicit Bench(uint64_t seed) : Bench(random_flow(seed), seed) {}
  Bench(Problem flow, uint64_t seed)
      : problem(std::move(flow)), graph(problem, Direction::kRight), appraisal(graph), random(seed) {}

  Board planned_board() {
    Arrangement tree = order_tree(graph, appraisal, plan_layers(graph, appraisal, 25, 500, random), 50, random);
    EXPECT_TRUE(is_consistent(graph, tree));
    EXPECT_TRUE(crossing_arcs(graph, tree).empty());
    const int layers = static_cast<int>(tree.layers.size()) + 1;
    return {graph, appraisal, std::move(tree), layers};
  }

  Problem problem;
  FlowGraph graph;
  Appraisal appraisal;
  Random random;
};

TEST(Board, ItsAccountStaysTrueThroughChangesAndRollBacks) {
  for (uint64_t seed = 0; seed < 15; ++seed) {
    Bench bench(seed);
    Refiner refiner(bench.planned_board(), bench.random);
    refiner.anneal(200000, 0, 0);
    Board& board = refiner.board();
    ASSERT_TRUE(is_consistent(bench.graph, board.arrangement()));
    EXPECT_TRUE(is_all_reached(bench.graph, board.arrangement()));
    for (const Layer& layer : board.arrangement().layers) EXPECT_LE(overflow_across(bench.graph, layer), kEpsilon);
    EXPECT_TRUE(board.is_consistent());
    EXPECT_EQ(board.account().crossings,
              crossing_measure(bench.graph, CrossingHeuristic::kMedian, board.arrangement()));
  }
}

/// What the objective charges for the paths of the edges and the growth of the boxes, which a board does not have.
double price_of_geometry(const Objective& objective, const Layout& layout) {
  const Prices& prices = objective.prices();
  const Evaluation evaluation = objective.evaluate(layout);
  double price = prices.clutter * evaluation.clutter + prices.crossing * evaluation.crossings;
  for (const RoutedEdge& edge : layout.edges) {
    const double span = length(flatten(edge.path));
    const double excess = span - distance(edge.path.start, edge.path.end());
    price += (prices.length * span + prices.excess * excess) / objective.pitch();
  }
  for (const PlacedVertex& placed : layout.vertices)
    price += prices.growth * placed.growth.height / objective.problem().vertices[placed.vertex].size.height;
  return price;
}

TEST(Board, ItsMeritIsTheObjectivesWhenTheExpectedVerticesAreShown) {
  for (uint64_t seed = 0; seed < 12; ++seed) {
    Problem problem = random_problem(seed, {.vertices = 16, .edges = 34, .area = {1500, 900}, .flow = true});
    // Among edges of equal weight, the objective takes any for one of the heaviest.
    for (int rank = 0; Edge & edge : problem.edges) edge.weight -= 1e-3 * rank++;
    problem.settings.layout.max_crossings = 10;
    Bench bench(completed(std::move(problem)), seed);
    Refiner refiner(bench.planned_board(), bench.random);
    refiner.anneal(30000, 0, 1);
    const Account account = refiner.board().account();
    const Layout layout = finish(bench.graph, refiner.board().arrangement());
    ASSERT_EQ(layout.vertices.size(), 16);
    ASSERT_EQ(layout.edges.size(), account.arcs);

    const Objective& objective = bench.appraisal.objective;
    double premiums = 16.0 * objective.prices().hidden_heavy_edge;
    for (int vertex = 0; vertex < 16; ++vertex)
      premiums += bench.appraisal.vertex_value[vertex] - objective.vertex_worth(vertex);
    EXPECT_NEAR(account.merit - premiums + objective.prices().crossing * account.crossings,
                layout.merit + price_of_geometry(objective, layout), 1e-3)
        << seed;
  }
}

/// With a gap to spare in every layer that it takes room from, as the search does not know its neighbours beforehand.
bool has_room(Refiner& refiner, int vertex) {
  Board& board = refiner.board();
  const Account before = board.account();
  const std::vector<Layer> layers = board.arrangement().layers;
  bool is_placed = refiner.editor().insert(vertex, refiner.all_layers(), 0) && refiner.editor().repair();
  for (int layer = 0; layer < board.layer_count(); ++layer) {
    is_placed &= board.layer(layer).size() == layers[layer].size() ||
                 board.free_room(layer) >= board.graph().spacing.between_boxes;
  }
  const Account after = board.account();
  refiner.editor().forget_orphans();
  board.roll_back();
  return is_placed && after.missing_ties <= before.missing_ties && after.removals == before.removals &&
         after.squeeze + after.overflow <= before.squeeze &&
         keeps_crossing_limit(board.graph(), after.crossings, after.arcs);
}

TEST(Refiner, FillingLeavesOutHardlyAVertexThatHasRoomIfRankDoesNotCount) {
  int hidden = 0;
  int with_room = 0;
  for (uint64_t seed = 0; seed < 100; ++seed) {
    Problem problem = random_problem(seed, kCrowdedFlow);
    problem.settings.layout.heaviest_first = false;
    Bench bench(std::move(problem), seed);
    Refiner refiner(bench.planned_board(), bench.random);
    refiner.anneal(100000, 0.5, 1);
    refiner.fill();
    for (int vertex = 0; vertex < bench.graph.vertex_count(); ++vertex) {
      if (refiner.board().shows(vertex)) continue;
      ++hidden;
      with_room += has_room(refiner, vertex) ? 1 : 0;
    }
  }
  EXPECT_GT(hidden, 1000);
  // A vertex that is added later can take the place of an earlier one's undrawable tie.
  EXPECT_LE(with_room, 3);
}

/// Over every choice of a gap in each layer from `layer` on.
int fewest_crossings(Board& board, int arc, int layer, int last, std::vector<Spot>& lanes) {
  if (layer == last) {
    board.add_arc(arc, lanes);
    const int crossings = board.account().crossings;
    board.roll_back();
    return crossings;
  }
  int fewest = 1 << 30;
  for (int gap = 0; gap <= std::ssize(board.layer(layer)); ++gap) {
    lanes.push_back({gap, 0});
    fewest = std::min(fewest, fewest_crossings(board, arc, layer + 1, last, lanes));
    lanes.pop_back();
  }
  return fewest;
}

TEST(Pathfinder, FindsTheFewestCrossingsThatBruteForceFinds) {
  int compared = 0;
  for (uint64_t seed = 0; seed < 60; ++seed) {
    Bench bench(seed);
    Board board = bench.planned_board();
    const Surcharges crossings_only{.crossing = 1e6};
    Pathfinder paths(board, crossings_only);
    for (int arc = 0; arc < bench.graph.arc_count() && board.account().crossings < 40; ++arc) {
      const auto [first, last] = span_of(bench.graph.arcs[arc], board.arrangement());
      if (board.draws(arc) || first == kHidden || first == last || last - first > 3) continue;
      std::vector<Spot> lanes;
      const int fewest = fewest_crossings(board, arc, first + 1, last, lanes);
      ASSERT_TRUE(paths.route(arc, 1e12));
      EXPECT_EQ(board.account().crossings, fewest);
      board.commit();
      compared += last - first > 1 ? 1 : 0;
    }
  }
  EXPECT_GT(compared, 30);
}

}  // namespace
}  // namespace graphfit::flow
