#pragma once

#include "layout/problem.h"

namespace graphfit::flow {

/// The paper's algorithm for calculation graphs (its section 3).
Layout lay_out_by_paper(const Problem& problem, const RunWatcher& watcher);

int search_run_count(const Problem& problem);
Layout search(const Problem& problem, int run, const RunWatcher& watcher);

}  // namespace graphfit::flow
