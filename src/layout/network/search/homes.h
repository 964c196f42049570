#pragma once

#include "layout/network/search/pool.h"

/// Where members would like to be. A member keeps the first home that it is given.
namespace graphfit::search {

/// Of pins that collide, the heaviest holds, and the others stay as near as they can.
void make_pins_homes(Pool& pool);

/// The places of the problem's earlier layout.
void keep_still(Pool& pool);

/// One place for each member. They bind firmly only in a sparse graph, where the shape of the whole matters most.
void suggest_homes(Pool& pool, const std::vector<Spot>& places);

}  // namespace graphfit::search
