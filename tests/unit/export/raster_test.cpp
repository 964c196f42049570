#include <gtest/gtest.h>

#include <numeric>

#include "base/portable_math.h"
#include "base/random.h"
#include "export/png/coverage.h"

namespace graphfit::png {
namespace {

constexpr Box kWindow{0, 0, 120, 120};

double inked_area(const std::vector<Contour>& contours, const Box& window = kWindow) {
  const Coverage coverage = coverage_of(contours, window);
  return std::accumulate(coverage.shares.begin(), coverage.shares.end(), 0.0) / 255;
}

double distance_to_line(Point point, const std::vector<Point>& line) {
  double nearest = distance(point, line.front());
  for (size_t i = 1; i < line.size(); ++i) {
    const Point step = line[i] - line[i - 1];
    const double share = step == Point{} ? 0 : std::clamp(dot(point - line[i - 1], step) / dot(step, step), 0.0, 1.0);
    nearest = std::min(nearest, distance(point, line[i - 1] + step * share));
  }
  return nearest;
}

TEST(Raster, AStrokeCoversWhatLiesWithinHalfItsWidth) {
  Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    // On a coarse grid, so that lines also stand still, double back and close.
    const double grid = trial % 2 == 0 ? 20 : 1.5;
    std::vector<Point> line(2 + trial % 5);
    for (Point& point : line) {
      point.x = 30 + grid * random.below(4);
      point.y = 30 + grid * random.below(4);
    }
    const double radius = 1 + random.below(8);
    const Coverage coverage = coverage_of(stroke_contours(line, 2 * radius, {}), kWindow);
    ASSERT_GT(coverage.width, 0);
    for (int i = 0; i < std::ssize(coverage.shares); ++i) {
      const int row = i / coverage.width;
      const Point center{coverage.left + i % coverage.width + 0.5, coverage.top + row + 0.5};
      const double beyond = distance_to_line(center, line) - radius;
      if (std::abs(beyond) < 0.8) continue;
      ASSERT_NEAR(coverage.shares[i], beyond < 0 ? 255 : 0, 1) << "trial " << trial;
    }
  }
}

TEST(Raster, DotsAndDashesHaveTheirArea) {
  const std::vector<Point> line = {{10, 10}, {60, 10}, {60, 65}};
  const double dot = portable::kPi * 9;
  EXPECT_NEAR(inked_area(stroke_contours(line, 6, {0.01, 9.99})), 11 * dot, 0.02 * 11 * dot);
  EXPECT_NEAR(inked_area(stroke_contours(line, 6, {5, 15})), 6 * (dot + 30), 0.02 * 6 * (dot + 30));
}

TEST(Raster, ShapesHaveTheirAreaHoweverTheyAreCutIntoStrips) {
  const Box box{10.3, 20.6, 110.3, 80.6};
  const std::vector<std::pair<SceneShape, double>> shapes = {
      {{box}, 6000}, {{box, true}, 1500 * portable::kPi}, {{box, false, 10}, 5600 + 100 * portable::kPi}};
  for (const auto& [shape, area] : shapes) {
    const std::vector<Contour> contours = {polyline_of(border_of(shape))};
    double sum = 0;
    for (int top = 0; top < 120; top += 7) sum += inked_area(contours, {0, 1.0 * top, 120, top + 7.0});
    EXPECT_NEAR(sum, area, 0.002 * area);
  }
  EXPECT_EQ(inked_area({{{-9, -9}, {-5, -9}, {-5, 200}}}), 0);
  EXPECT_EQ(inked_area({{{-9, -9}, {500, -9}, {500, 500}, {-9, 500}}}), 120 * 120);
}

}  // namespace
}  // namespace graphfit::png
