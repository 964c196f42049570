#pragma once

#include "layout/problem.h"

namespace graphfit::search {

int network_run_count(const Problem& problem);

/// Chooses vertices, places and edges together by simulated annealing. Beyond being valid, in the result no edge
/// passes through or grazes a label or runs along another, and no vertex that has room is left out.
Layout lay_out_network(const Problem& problem, int run, const RunWatcher& watcher);

/// `best`, unless the rival scores higher: then the search goes on from the rival, for the score alone.
Layout caught_up_with(Layout rival, Problem problem, Layout best);

}  // namespace graphfit::search
