#pragma once

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// H W / ((l_unit c_pre + h_min) (l_unit c_pre + w_min)): how many vertices are kept at least.
double least_kept(Size area, Size smallest, double l_unit, double c_pre);

/// The vertices no lighter than the last of the least_kept heaviest, and the must-show ones, with their edges; all at
/// the centre of the area. Equal weights add at most half as many vertices again, and each vertex at most four edges.
/// The Detail limits hold. If as many vertices as they allow should fit, all those are kept and marked as asked for.
Sketch preprocessed(const Problem& problem);

}  // namespace graphfit::paper
