#pragma once

#include "geometry/point.h"

namespace graphfit::paper {

/// F_g = d(v, p_center) towards the centre.
inline Point gravity(Point vertex, Point center) { return center - vertex; }

}  // namespace graphfit::paper
