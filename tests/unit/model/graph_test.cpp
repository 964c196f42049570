#include <gtest/gtest.h>

#include "base/errors.h"
#include "model/ranking.h"
#include "model/reach.h"

namespace graphfit {
namespace {

Graph example() {
  return {true, {}, {{"a", "b", 1}, {"b", "Same", 1}, {"c", "Same", 5}, {"d", "", 1}}, {{0, 1, 1}, {1, 2, 4}}, {}};
}

TEST(Graph, AnIdComesBeforeALabelAndAHeavyVertexBeforeALightOne) {
  EXPECT_EQ(vertex_named(example(), "b"), 1);
  EXPECT_EQ(vertex_named(example(), "Same"), 2);
  EXPECT_THROW(vertex_named(example(), "nobody"), UsageError);
}

TEST(Ranking, EdgesDecideBetweenEqualWeights) {
  EXPECT_EQ(Ranking(example()).all(), (std::vector{2, 1, 0, 3}));
  EXPECT_EQ(Ranking(example()).first({3, 0, 1}, 2), (std::vector{1, 0}));
}

TEST(Reach, FollowsDirectionsOnlyInADirectedGraph) {
  Graph graph = example();
  EXPECT_EQ(steps_from(graph, ways_out(graph), 1), (std::vector{kUnreached, 0, 1, kUnreached}));
  graph.directed = false;
  EXPECT_EQ(steps_from(graph, ways_out(graph), 2), (std::vector{2, 1, 0, kUnreached}));
}

}  // namespace
}  // namespace graphfit
