#pragma once

#include "layout/flow/selection.h"

namespace graphfit::flow {

/// Phase 5, for a vertex v that is about to be hidden. For drawn arcs (u, v) and (v, w) with u and w in different
/// layers, the arc (u, w) gains the lesser of their worths. Where the graph has no such arc, a bypass is added if
/// it would be the heaviest arc into w that is left.
void transfer_weight_round(int vertex, FlowGraph& graph, Selection& selection);

}  // namespace graphfit::flow
