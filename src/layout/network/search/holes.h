#pragma once

#include "layout/network/search/sheet.h"

namespace graphfit::search {

/// Shows every member for which there is room between the boxes and the ink, heaviest first, near its neighbours.
void fill_holes(Sheet& sheet);

}  // namespace graphfit::search
