#pragma once

#include "geometry/segment.h"

namespace graphfit::paper {

/// F_e = (l_unit - d(v, i_v))^2 away from i_v, the point of the edge nearest to the vertex's centre (Bertault 2000).
/// Zero unless the edge runs through the inner region: the box scaled by `inner_share`.
inline Point vertex_edge_repulsion(const Box& vertex, const Segment& edge, double inner_share, double l_unit) {
  const Point center = vertex.center();
  if (!enters(edge, Box::around(center, {vertex.width() * inner_share, vertex.height() * inner_share}))) return {};
  const Point offset = center - closest_point(edge, center);
  const double shortfall = std::max(l_unit - length(offset), 0.0);
  return unit(offset == Point{} ? perpendicular(edge.to - edge.from) : offset) * (shortfall * shortfall);
}

}  // namespace graphfit::paper
