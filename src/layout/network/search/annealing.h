#pragma once

#include <functional>

#include "layout/network/search/moves.h"

namespace graphfit::search {

/// Makes `effort` times the phase's moves. It raises the price of a crossing while there are more than the settings
/// allow, and calls `on_progress` with the share that is done.
void anneal(Board& board, Random& random, const AnnealingPhase& phase, float effort,
            const std::function<void(float)>& on_progress = {});

}  // namespace graphfit::search
