#pragma once

#include "geometry/box.h"
#include "model/settings/force_settings.h"

namespace graphfit::paper {

/// How v lies from u: what the paper writes as d(u, v) and as the unit vector from u to v.
struct Separation {
  Point direction;
  double distance = 0;
};

/// Along the shortest line between the boxes; for boxes that overlap, along the axis on which they overlap less.
inline Separation between_boxes(const Box& u, const Box& v) {
  const Point offset = v.center() - u.center();
  const Point sign{offset.x < 0 ? -1.0 : 1.0, offset.y < 0 ? -1.0 : 1.0};
  const Point gap{std::max(u.left - v.right, v.left - u.right), std::max(u.top - v.bottom, v.top - u.bottom)};
  const Point outside{sign.x * std::max(gap.x, 0.0), sign.y * std::max(gap.y, 0.0)};
  const double apart = length(outside);
  if (apart > 0) return {outside * (1 / apart), apart};
  return {gap.x > gap.y ? Point{sign.x, 0} : Point{0, sign.y}, 0};
}

/// The spare distance is what the gap has beyond the padding, and negative for boxes that are too close.
inline Separation separation(const Box& u, const Box& v, ForceSettings::Distance measure, double padding) {
  if (measure == ForceSettings::Distance::kCentres && u.center() != v.center()) {
    return {unit(v.center() - u.center()), distance(u.center(), v.center())};
  }
  Separation found = between_boxes(u, v);
  if (measure == ForceSettings::Distance::kSpare) found.distance -= padding;
  return found;
}

}  // namespace graphfit::paper
