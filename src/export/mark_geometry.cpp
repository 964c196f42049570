#include "export/mark_geometry.h"

namespace graphfit {
namespace {

/// How far towards the corner the control points lie when a cubic stands for a quarter of an ellipse.
constexpr double kQuarterTurn = 0.5522847498;

}  // namespace

Path border_of(const SceneShape& shape) {
  const Box& box = shape.box;
  const auto radius = [&](double side) { return shape.ellipse ? side / 2 : std::min(shape.corner_radius, side / 2); };
  const Point across{radius(box.width()), 0};
  const Point down{0, radius(box.height())};
  struct Corner {
    Point at;
    Point before;
    Point after;
  };
  std::array<Corner, 4> corners = {{{{box.right, box.top}, -across, down},
                                    {{box.right, box.bottom}, -down, -across},
                                    {{box.left, box.bottom}, across, -down},
                                    {{box.left, box.top}, down, across}}};
  if (shape.ellipse) std::rotate(corners.begin(), corners.begin() + 1, corners.end());
  Path path{corners.back().at + corners.back().after, {}};
  for (const auto& [at, before, after] : corners) {
    if (!shape.ellipse) path.line_to(at + before);
    if (before != after) path.cubic_to(at + before * (1 - kQuarterTurn), at + after * (1 - kQuarterTurn), at + after);
  }
  return path;
}

}  // namespace graphfit
