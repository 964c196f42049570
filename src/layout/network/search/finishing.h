#pragma once

#include "base/random.h"
#include "layout/network/search/board.h"

namespace graphfit::search {

/// Ends all flaws. A tie that has one takes the cheapest way without, for which other links give way if they must.
/// It is hidden only if there is no such way.
void mend_ties(Board& board, Random& random);

/// Draws the hidden links that are worth the price of their way and fit into the limits, the most valuable first.
/// Where any number of crossings is allowed, the price does not matter.
void draw_hidden_links(Board& board, Random& random);

}  // namespace graphfit::search
