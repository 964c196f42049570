#pragma once

#include "engine/candidates.h"
#include "layout/problem.h"

namespace graphfit {

/// The must-show vertices and the heaviest others, heaviest first.
std::vector<int> network_candidates(const Graph& graph, const CandidateRules& rules);

/// Drops the edges that no drawing on this page would use. The others keep their order.
void thin_network_edges(Problem& problem);

}  // namespace graphfit
