#pragma once

#include "layout/flow/selection.h"

namespace graphfit::flow {

/// Phase 3. Puts the vertices of `order`, as break_cycles gives it, into layers so that every drawn arc has its
/// earlier end in an earlier layer and the start is in layer 0.
///
/// With k vertices on the longest path, kFewestLayers uses k layers; the others put at most n_max = ceil(|V| / k)
/// vertices into each.
void assign_layers(const FlowGraph& graph, const std::vector<int>& order, Layering method, Selection& selection);

}  // namespace graphfit::flow
