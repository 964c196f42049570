#pragma once

#include "base/random.h"
#include "layout/network/search/board.h"

namespace graphfit::search {

/// Shows the expected members and all that are not free: at their homes if they have any, else anywhere.
void scatter(Board& board, Random& random);

/// Shows the problem's earlier layout as nearly as the board can, and the members that it lacks but must not.
void restore(Board& board, Random& random);

/// Gives every hidden link between shown members a try along its natural route.
void draw_natural_routes(Board& board);

}  // namespace graphfit::search
