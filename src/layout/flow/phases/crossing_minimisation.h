#pragma once

#include "layout/flow/arrangement.h"

namespace graphfit::flow {

/// Phase 6. Reorders the layers, and never leaves more crossings than it found. For kWeightedExchange, a crossing
/// counts as the product of the two arcs' worths.
void minimise_crossings(const FlowGraph& graph, CrossingHeuristic heuristic, Arrangement& arrangement);

/// The crossings of links, each counted as the heuristic counts it.
double crossing_measure(const FlowGraph& graph, CrossingHeuristic heuristic, const Arrangement& arrangement);

}  // namespace graphfit::flow
