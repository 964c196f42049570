#pragma once

#include "layout/problem.h"

namespace graphfit::flow {

/// One run of the search from an empty page. It takes pinned vertices for must-show ones.
Layout search_afresh(const Problem& problem, int run, const RunWatcher& watcher);

}  // namespace graphfit::flow
