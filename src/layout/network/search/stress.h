#pragma once

#include "base/random.h"
#include "layout/network/search/subgraph.h"

namespace graphfit::search {

/// A place for each member, round the origin and in steps along links, such that distances follow those in the graph:
/// stress by stochastic gradient descent (Zheng, Pawar, Goodman 2019). It gives cycles, grids and trees their familiar
/// shape, with its long side along the area's.
std::vector<Spot> stress_places(const Subgraph& graph, Random& random);

}  // namespace graphfit::search
