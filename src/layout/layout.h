#pragma once

#include "layout/problem.h"

namespace graphfit {

/// A problem is solved by this many independent runs. The one of highest merit wins, the first of them in a tie,
/// so the result does not depend on how runs are spread over threads or Workers.
int run_count(const Problem& problem);

/// One run, by the method and mode that the problem asks for. Only run 0 shows layouts on the way.
///
/// Every layout is valid: boxes and edges lie within the area, boxes keep the least gaps, edges touch their boxes and
/// keep to the limit on crossings, and in a flow drawn edges lead from the start to every shown vertex.
Layout run_layout(const Problem& problem, int run, const RunWatcher& watcher = {});

}  // namespace graphfit
