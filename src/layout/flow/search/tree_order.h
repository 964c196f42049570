#pragma once

#include "layout/flow/arrangement.h"
#include "layout/flow/search/plan.h"

namespace graphfit::flow {

/// Draws the plan's tree without a crossing. For `steps`, it anneals the order of each vertex's children so that the
/// tree's arcs run straight and the ends of the other arcs come near each other.
Arrangement order_tree(const FlowGraph& graph, const Appraisal& appraisal, const Plan& plan, int steps, Random& random);

}  // namespace graphfit::flow
