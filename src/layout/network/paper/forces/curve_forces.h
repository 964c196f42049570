#pragma once

#include "geometry/box.h"

/// The two forces on a curve's control point. `away` is the unit vector from p'_v, the point of the vertex nearest to
/// the edge, to p'_e, the point of the edge nearest to the vertex; d is their distance.
namespace graphfit::paper {

/// (w^2 + h^2) / d, for d > 0.
inline Point curve_repulsion(Point away, double d, Size vertex) {
  return away * ((vertex.width * vertex.width + vertex.height * vertex.height) / d);
}

/// d^2 / sqrt(w^2 + h^2).
inline Point curve_attraction(Point away, double d, Size vertex) {
  return -away * (d * d / length({vertex.width, vertex.height}));
}

}  // namespace graphfit::paper
