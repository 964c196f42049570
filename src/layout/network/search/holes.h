#pragma once

#include "layout/network/search/sheet.h"

namespace graphfit::search {

/// Shows every member for which there is room between the boxes and the ink, near its neighbours. Those go
/// first that gain most when their links to shown members are charged as in Prices::presence.
void fill_holes(Sheet& sheet, float presence_price);

}  // namespace graphfit::search
