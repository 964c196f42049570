#pragma once

#include "layout/flow/search/reporter.h"

namespace graphfit::flow {

/// One run of the search from an empty page. It takes pinned vertices for must-show ones.
///
/// Short trials choose the direction, the number of rows, the number of vertices and the width of the channels. The
/// trial with the highest merit is refined to the end.
Layout search_afresh(const Problem& problem, int run, Reporter& reporter);

}  // namespace graphfit::flow
