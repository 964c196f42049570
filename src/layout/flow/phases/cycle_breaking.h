#pragma once

#include "layout/flow/selection.h"

namespace graphfit::flow {

/// The exact solver takes 2^n steps for a strongly connected component of n vertices.
inline constexpr int kLargestExactComponent = 14;

/// Phase 2. Orders the shown vertices, the start first. The drawn arcs that lead to an earlier vertex are the reversed
/// ones: those into the start, and others only within cycles. kExact makes their worth least in every strongly
/// connected component of at most kLargestExactComponent vertices, and uses the heuristic for larger ones.
std::vector<int> break_cycles(const FlowGraph& graph, const Selection& selection, CycleBreaking method);

}  // namespace graphfit::flow
