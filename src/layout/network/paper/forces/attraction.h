#pragma once

#include "geometry/point.h"

namespace graphfit::paper {

/// F_a = d^2 / l_unit along the unit vector `towards` (Fruchterman and Reingold 1991).
inline Point attraction(Point towards, double d, double l_unit) { return towards * (d * d / l_unit); }

}  // namespace graphfit::paper
