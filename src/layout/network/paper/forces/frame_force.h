#pragma once

#include <array>

#include "geometry/box.h"
#include "layout/network/paper/forces/repulsion.h"

namespace graphfit::paper {

/// F_f = l_unit^2 / d inwards from the nearest side of the frame, with d at least `least_distance`. It is virtual:
/// it adds to pressure and moves nothing.
inline Point frame_force(const Box& vertex, const Box& frame, double least_distance, double l_unit) {
  constexpr std::array<Point, 4> kInwards = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  const std::array<double, 4> gaps = {vertex.left - frame.left, vertex.top - frame.top, frame.right - vertex.right,
                                      frame.bottom - vertex.bottom};
  const auto nearest = std::min_element(gaps.begin(), gaps.end());
  return repulsion(kInwards[nearest - gaps.begin()], std::max(*nearest, least_distance), l_unit);
}

}  // namespace graphfit::paper
