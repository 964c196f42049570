#pragma once

#include <optional>
#include <span>

#include "geometry/box.h"

namespace graphfit {

struct Segment {
  Point from;
  Point to;
};

inline Box bounds(const Segment& segment) { return united(Box::around(segment.from, {}), Box::around(segment.to, {})); }

Point closest_point(const Segment& segment, Point p);

inline double distance(const Segment& segment, Point p) { return distance(closest_point(segment, p), p); }
/// Zero for segments that cross.
double distance(const Segment& a, const Segment& b);

/// Nothing for segments that miss each other or are parallel. A segment includes its start but not its end, so a
/// crossing at a polyline's joint counts once.
std::optional<Point> crossing(const Segment& a, const Segment& b);

/// Whether the segment passes through the inside of the box.
bool enters(const Segment& segment, const Box& box);
bool enters(std::span<const Point> polyline, const Box& box);

/// Where the ray from `inside` towards `towards` leaves the box.
Point exit_point(const Box& box, Point inside, Point towards);

}  // namespace graphfit
