#pragma once

#include "layout/network/search/schedule.h"

namespace graphfit::search {

/// Anneals the board through the seasons and makes a finished layout of it. On the way the watcher is shown glimpses:
/// copies of the board that are cooled and finished in haste, each better than the last.
Layout run_through(Board& board, Random& random, const std::vector<Season>& seasons, float effort,
                   const RunWatcher& watcher);

}  // namespace graphfit::search
