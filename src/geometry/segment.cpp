#include "geometry/segment.h"

#include <limits>

namespace graphfit {

Point closest_point(const Segment& segment, Point p) {
  const Point along = segment.to - segment.from;
  const double squared_length = dot(along, along);
  if (squared_length == 0) return segment.from;
  return segment.from + along * std::clamp(dot(p - segment.from, along) / squared_length, 0.0, 1.0);
}

std::optional<Point> crossing(const Segment& a, const Segment& b) {
  const Point along_a = a.to - a.from;
  const Point along_b = b.to - b.from;
  const double determinant = cross(along_a, along_b);
  if (std::abs(determinant) < 1e-9) return std::nullopt;
  const double on_a = cross(b.from - a.from, along_b) / determinant;
  const double on_b = cross(b.from - a.from, along_a) / determinant;
  if (on_a < 0 || on_a >= 1 || on_b < 0 || on_b >= 1) return std::nullopt;
  return a.from + along_a * on_a;
}

double distance(const Segment& a, const Segment& b) {
  if (crossing(a, b)) return 0;
  return std::min({distance(a, b.from), distance(a, b.to), distance(b, a.from), distance(b, a.to)});
}

bool enters(const Segment& segment, const Box& box) {
  // Separating axes: x, y and the segment's normal.
  const Point half = (segment.to - segment.from) / 2;
  const Point offset = segment.from + half - box.center();
  const double reach_x = box.width() / 2;
  const double reach_y = box.height() / 2;
  if (std::abs(offset.x) >= reach_x + std::abs(half.x) || std::abs(offset.y) >= reach_y + std::abs(half.y))
    return false;
  return half == Point{} || std::abs(cross(half, offset)) < reach_x * std::abs(half.y) + reach_y * std::abs(half.x);
}

bool enters(std::span<const Point> polyline, const Box& box) {
  for (size_t i = 1; i < polyline.size(); ++i) {
    if (enters(Segment{polyline[i - 1], polyline[i]}, box)) return true;
  }
  return false;
}

Point exit_point(const Box& box, Point inside, Point towards) {
  const Point along = towards - inside;
  if (along == Point{}) return inside;
  double share = std::numeric_limits<double>::infinity();
  if (along.x != 0) share = ((along.x > 0 ? box.right : box.left) - inside.x) / along.x;
  if (along.y != 0) share = std::min(share, ((along.y > 0 ? box.bottom : box.top) - inside.y) / along.y);
  return inside + along * share;
}

}  // namespace graphfit
