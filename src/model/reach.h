#pragma once

#include <vector>

#include "model/graph.h"

namespace graphfit {

inline constexpr int kUnreached = -1;

/// The edges along which one can leave a vertex: in an undirected graph, all of them.
Incidence ways_out(const Graph& graph);

/// For each vertex the fewest steps from `from` along `ways`, or kUnreached.
std::vector<int> steps_from(const Graph& graph, const Incidence& ways, int from);

}  // namespace graphfit
