#pragma once

#include "base/random.h"
#include "layout/network/search/board.h"
#include "layout/progress.h"

namespace graphfit::search {

/// Ends all flaws. A tie that has one takes the cheapest way without, for which other links give way if they must.
/// It is hidden only if there is no such way.
void mend_ties(Board& board, Random& random, Progress progress = {});

/// Gives each link that crosses others a cheaper way, if there is one. Detours can go where the annealer's curves
/// cannot.
void untangle(Board& board, Random& random, Progress progress);

/// Draws the hidden links that are worth the price of their way and fit into the limits, the most valuable first.
/// Where any number of crossings is allowed, the price does not matter. With `may_exceed_limit` it goes somewhat beyond
/// the limit on crossings, so that keep_limits can choose between the new links and the old.
void draw_hidden_links(Board& board, Random& random, bool may_exceed_limit, Progress progress);

}  // namespace graphfit::search
