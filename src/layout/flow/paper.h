#pragma once

#include "layout/problem.h"

namespace graphfit::flow {

/// Section 3 of Aulbach, Fink, Schuhmann and Wolff, "Drawing Graphs within Restricted Area" (2014), in whichever
/// allowed direction keeps more. It takes pinned vertices for must-show ones.
Layout lay_out_in_phases(const Problem& problem);

}  // namespace graphfit::flow
