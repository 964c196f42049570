#pragma once

#include "base/random.h"
#include "layout/network/search/board.h"

namespace graphfit::search {

/// Tries `count` random moves and keeps each by the Metropolis rule, at the board's temperature.
void make_moves(Board& board, Random& random, const MoveMix& mix, int count);

}  // namespace graphfit::search
