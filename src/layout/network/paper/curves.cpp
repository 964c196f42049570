#include "layout/network/paper/curves.h"

#include <array>
#include <limits>

#include "layout/network/paper/forces/curve_forces.h"

namespace graphfit::paper {
namespace {

constexpr int kIterations = 40;
constexpr double kCooling = 0.94;
/// As a share of the edge's length.
constexpr double kRestartAside = 0.3;
/// A curve that runs through a box counts as this far from it.
constexpr double kLeastCurveDistance = 0.5;

struct Approach {
  /// The unit vector from the box to the curve.
  Point away;
  double distance = std::numeric_limits<double>::infinity();
};

/// Where the curve runs through the box, the way out is that on the side of the centre where the curve already is.
Approach approach(std::span<const Point> line, const Box& box) {
  const std::array<Point, 4> corners = {
      {{box.left, box.top}, {box.right, box.top}, {box.left, box.bottom}, {box.right, box.bottom}}};
  Approach nearest;
  const auto consider = [&](Point on_box, Point on_curve) {
    const double d = distance(on_box, on_curve);
    if (d < nearest.distance) nearest = {unit(on_curve - on_box), d};
  };
  for (size_t i = 1; i < line.size(); ++i) {
    const Segment piece{line[i - 1], line[i]};
    if (enters(piece, box)) {
      const Point side = unit(perpendicular(piece.to - piece.from));
      return {dot(side, piece.from - box.center()) < 0 ? -side : side, 0};
    }
    consider(closest_point(box, piece.to), piece.to);
    for (const Point corner : corners) consider(corner, closest_point(piece, corner));
  }
  return nearest;
}

std::vector<Point> polyline(const Segment& edge, Point control) {
  return flatten({edge.from, {{2, {control, edge.to}}}});
}

/// The parameter at which a curve that starts within the box leaves it.
double leaving(const Segment& edge, Point control, const Box& box) {
  const auto within = [&](double t) { return box.contains(point_at(edge.from, {2, {control, edge.to}}, t)); };
  double inside = 0;
  double step = 1.0 / 16;
  while (inside + step < 1 && within(inside + step)) inside += step;
  for (int halving = 0; halving < 24; ++halving) {
    step /= 2;
    if (within(inside + step)) inside += step;
  }
  return inside;
}

std::optional<Point> moved_by_forces(Point control, const Segment& edge, std::span<const Box> boxes,
                                     const CurveLimits& limits) {
  const Point middle = lerp(edge.from, edge.to, 0.5);
  std::optional<Point> best;
  std::pair<double, double> best_quality;
  double longest_move = distance(edge.from, edge.to) / 12;
  for (int iteration = 0; iteration < kIterations; ++iteration, longest_move *= kCooling) {
    const std::vector<Point> line = polyline(edge, control);
    Point force;
    double least_distance = limits.reach;
    for (const Box& box : boxes) {
      const bool in_the_way = enters(edge, box.grown(limits.clearance));
      if (!in_the_way && !hits(line, {&box, 1}, limits.reach)) continue;
      const auto [away, d] = approach(line, box);
      if (d < limits.reach) force += curve_repulsion(away, std::max(d, kLeastCurveDistance), box.size());
      if (in_the_way) force += curve_attraction(away, d, box.size());
      least_distance = std::min(least_distance, d);
    }
    const std::pair quality{least_distance, -distance(control, middle)};
    if ((!best || quality > best_quality) && !hits(line, boxes, limits.clearance)) {
      best = control;
      best_quality = quality;
    }
    control = closest_point(limits.room, control + unit(force) * std::min(length(force), longest_move));
  }
  return best;
}

}  // namespace

bool hits(std::span<const Point> line, std::span<const Box> boxes, double clearance) {
  return std::any_of(boxes.begin(), boxes.end(), [&](const Box& box) { return enters(line, box.grown(clearance)); });
}

std::optional<Point> find_control_point(const Segment& edge, std::span<const Box> boxes, const CurveLimits& limits) {
  for (const double aside : {0.0, kRestartAside, -kRestartAside}) {
    const Point start =
        closest_point(limits.room, lerp(edge.from, edge.to, 0.5) + perpendicular(edge.to - edge.from) * aside);
    if (const std::optional<Point> control = moved_by_forces(start, edge, boxes, limits)) return control;
  }
  return std::nullopt;
}

Path curve_between(const Segment& edge, Point control, const Box& source, const Box& target) {
  const double first = leaving(edge, control, source);
  const double last = 1 - leaving({edge.to, edge.from}, control, target);
  // The blossom of the curve gives the control points of any part of it (Ramshaw 1987).
  const auto blossom = [&](double s, double t) {
    return lerp(lerp(edge.from, control, s), lerp(control, edge.to, s), t);
  };
  return {blossom(first, first), {{2, {blossom(first, last), blossom(last, last)}}}};
}

}  // namespace graphfit::paper
