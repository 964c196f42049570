#pragma once

#include "layout/problem.h"

namespace graphfit::flow {

/// Section 3 of Aulbach, Fink, Schuhmann and Wolff, "Drawing Graphs within Restricted Area" (2014), in whichever
/// allowed direction keeps more. It takes pinned vertices for must-show ones.
/// It gives an empty layout as soon as it is sure to stay below `least_merit`, which must be 0 if there are pins.
Layout lay_out_in_phases(const Problem& problem, double least_merit = 0);

}  // namespace graphfit::flow
