#pragma once

#include <span>

#include "geometry/point.h"

namespace graphfit::flow {

struct Meeting {
  /// The length over which the two are within reach of each other.
  double touch = 0;
  int crossings = 0;
};

/// Of two polylines whose y never falls.
Meeting meeting_of(std::span<const Point> a, std::span<const Point> b, double reach);

}  // namespace graphfit::flow
