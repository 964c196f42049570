#pragma once

#include "layout/flow/search/columns.h"
#include "layout/flow/search/memory.h"
#include "layout/flow/search/refiner.h"

namespace graphfit::flow {

/// The start and the pinned boxes in their places, with no arcs.
Arrangement fixed_boxes(const FlowGraph& graph, const Memory& memory, const Columns& columns);

/// Puts an earlier layout's vertices and arcs back on a board that holds the fixed boxes, the most wanted first: each
/// where it was, or else nearby, or not at all if it no longer fits. Pinned boxes that nothing leads to are taken off.
void restore(const Memory& memory, const Columns& columns, Refiner& refiner);

}  // namespace graphfit::flow
