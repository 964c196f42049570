#pragma once

#include "layout/flow/arrangement.h"

namespace graphfit::flow {

/// Whether so many crossings are allowed on so many drawn edges.
bool keeps_crossing_limit(const FlowGraph& graph, size_t crossings, size_t edges);

/// Phase 8. Hides arcs until the `crossing` pairs that are left keep the limit, always the arc of least importance:
/// its worth over the worth of the arcs that cross it. An arc that alone leads to a vertex goes only when no other
/// crossed arc is left, and takes with it what it led to. An arc that crosses none is never chosen.
void remove_edges(const FlowGraph& graph, const std::vector<std::pair<int, int>>& crossing, Arrangement& arrangement);

}  // namespace graphfit::flow
