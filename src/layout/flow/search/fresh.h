#pragma once

#include "layout/flow/search/reporter.h"

namespace graphfit::flow {

/// One run of the search from an empty page. It takes pinned vertices for must-show ones.
///
/// Each direction and each of a few channel widths gets a plan and a short trial; the best is refined to the end.
Layout search_afresh(const Problem& problem, int run, Reporter& reporter);

}  // namespace graphfit::flow
