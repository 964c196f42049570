#pragma once

#include "base/random.h"
#include "layout/network/search/pool.h"

namespace graphfit::search {

/// A place within the area for each member, such that distances on the page follow distances in the graph: stress
/// by stochastic gradient descent (Zheng, Pawar, Goodman 2019). It gives cycles, grids and trees their familiar shape.
/// Boxes may overlap. Takes time quadratic in the members.
std::vector<Spot> stress_places(const Pool& pool, Random& random);

}  // namespace graphfit::search
