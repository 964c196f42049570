#pragma once

#include "geometry/point.h"

namespace graphfit::paper {

/// F_r = l_unit^2 / d along the unit vector `away` (Fruchterman and Reingold 1991). For d > 0.
inline Point repulsion(Point away, double d, double l_unit) { return away * (l_unit * l_unit / d); }

}  // namespace graphfit::paper
