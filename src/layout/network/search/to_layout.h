#pragma once

#include "layout/network/search/board.h"

namespace graphfit::search {

/// Of two boxes that still overlap, the lesser is left out. A link of two opposite edges becomes two parallel paths.
Layout to_layout(const Board& board);

}  // namespace graphfit::search
