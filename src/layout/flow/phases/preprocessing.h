#pragma once

#include "layout/flow/selection.h"

namespace graphfit::flow {

/// Phase 1. Selects the vertices and arcs that weigh at least their thresholds and that the start reaches through
/// such, and with them the start, the must-show vertices and a path to each. All are in layer 0.
Selection preprocess(const FlowGraph& graph, double vertex_threshold, double edge_threshold);

/// The highest vertex threshold that leaves enough boxes, with their gaps, to cover the area; 0 if none does.
double covering_threshold(const FlowGraph& graph);

}  // namespace graphfit::flow
