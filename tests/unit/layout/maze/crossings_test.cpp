#include "layout/crossings.h"

#include <gtest/gtest.h>

#include "base/random.h"
#include "geometry/segment.h"

namespace graphfit {
namespace {

/// Small boxes anywhere, joined in pairs by zigzags of 1 to 14 segments. No two edges share a box.
std::pair<Problem, Layout> random_zigzags(uint64_t seed) {
  Random random(seed);
  Problem problem;
  Layout layout;
  const auto near = [&](Point from, double reach) {
    const double x = random.between(-reach, reach);
    return from + Point{x, random.between(-reach, reach)};
  };
  for (int edge = 0; edge < 30; ++edge) {
    Path path{near({}, 150), {}};
    for (int left = 1 + random.below(14); left > 0; --left) path.line_to(near(path.end(), 25));
    for (const Point end : {path.start, path.end()}) {
      layout.vertices.push_back({static_cast<int>(problem.vertices.size()), end});
      problem.vertices.push_back({1, {12, 6}});
    }
    layout.edges.push_back({2 * edge, 2 * edge + 1, 1, path});
  }
  return {problem, layout};
}

bool any_segments_cross(const std::vector<Point>& a, const std::vector<Point>& b) {
  for (size_t i = 1; i < a.size(); ++i) {
    for (size_t j = 1; j < b.size(); ++j) {
      if (crossing({a[i - 1], a[i]}, {b[j - 1], b[j]})) return true;
    }
  }
  return false;
}

TEST(Tangles, AreThoseThatTryingAllPairsFinds) {
  for (uint64_t seed = 0; seed < 10; ++seed) {
    const auto [problem, layout] = random_zigzags(seed);
    Tangles wanted;
    for (int i = 0; i < std::ssize(layout.edges); ++i) {
      const std::vector<Point> line = flatten(layout.edges[i].path);
      for (int j = i + 1; j < std::ssize(layout.edges); ++j) {
        if (any_segments_cross(line, flatten(layout.edges[j].path))) wanted.crossings.emplace_back(i, j);
      }
      bool is_through = false;
      for (const PlacedVertex& placed : layout.vertices)
        is_through |= placed.vertex / 2 != i && enters(line, problem.box_of(placed).grown(-0.1));
      wanted.through_label.push_back(is_through);
    }
    ASSERT_FALSE(wanted.crossings.empty());
    EXPECT_EQ(tangles_of(problem, layout).crossings, wanted.crossings) << seed;
    EXPECT_EQ(tangles_of(problem, layout).through_label, wanted.through_label) << seed;
    std::erase_if(wanted.crossings, [](std::pair<int, int> pair) { return pair.second < 20; });
    EXPECT_EQ(crossing_pairs(problem, layout, 20), wanted.crossings) << seed;
  }
}

}  // namespace
}  // namespace graphfit
