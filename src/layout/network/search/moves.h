#pragma once

#include "base/random.h"
#include "layout/network/search/board.h"

namespace graphfit::search {

/// How often each kind of move is tried, relative to the others.
struct MoveMix {
  float nudge = 0;
  float jump = 0;
  float swap = 0;
  float insert = 0;
  float remove = 0;
  float reroute = 0;
};

/// Tries `count` random moves and keeps each by the Metropolis rule.
void make_moves(Board& board, Random& random, const MoveMix& mix, float temperature, int count);

}  // namespace graphfit::search
