#pragma once

#include "layout/network/search/tuning.h"
#include "layout/problem.h"

namespace graphfit::search {

int network_run_count(const Problem& problem);

/// Chooses the vertices by rank, and then their places and edges by simulated annealing. Beyond being valid, each
/// layout shows a backbone of its vertices unless the user's wishes forbid that, and no edge passes through or grazes a
/// label or runs along another.
Layout lay_out_network(const Problem& problem, int run, const RunWatcher& watcher, const Tuning& tuning = {});

}  // namespace graphfit::search
