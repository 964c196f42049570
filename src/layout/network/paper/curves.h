#pragma once

#include <span>

#include "geometry/path.h"
#include "geometry/segment.h"

namespace graphfit::paper {

struct CurveLimits {
  /// A box nearer than this counts as hit.
  double clearance = 1;
  /// A box nearer than this repels the curve.
  double reach = 5;
  /// The control point stays within it.
  Box room;
};

/// Whether the polyline comes within `clearance` of one of the boxes.
bool hits(std::span<const Point> line, std::span<const Box> boxes, double clearance);

/// The post-processing: moves the control point of a quadratic Bézier curve from the middle of the edge, repelled by
/// near boxes and attracted by those that the straight edge hits. Returns the position at which the curve keeps
/// furthest from the boxes, up to the reach, and bends least. A curve that is trapped between boxes starts again on
/// either side; nothing if it hit a box at every position.
std::optional<Point> find_control_point(const Segment& edge, std::span<const Box> boxes, const CurveLimits& limits);

/// The part of the curve that lies between the boxes round its two ends.
Path curve_between(const Segment& edge, Point control, const Box& source, const Box& target);

}  // namespace graphfit::paper
