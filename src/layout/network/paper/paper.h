#pragma once

#include "layout/network/paper/removals.h"
#include "layout/problem.h"

namespace graphfit::paper {

/// The paper's algorithm for general graphs (its section 2 and Algorithm 1).
Layout lay_out_network(const Problem& problem, const RunWatcher& watcher);

/// Runs it from the beginning, for the benchmark and the tests.
Removals count_removals(const Problem& problem);

}  // namespace graphfit::paper
