#pragma once

#include <limits>

#include "layout/flow/arrangement.h"

namespace graphfit::flow {

inline constexpr double kAnyOverflow = std::numeric_limits<double>::infinity();

/// Phases 9 to 11, which both methods end with. Only the routes tell how much room the tracks take and which edges
/// really cross, so it removes a little more, and repeats, until the layout is valid. The layout has its merit.
/// It gives up, with an empty layout, if the tracks make the flow longer than the area by more than `most_overflow`.
Layout finish(const FlowGraph& graph, Arrangement arrangement, double most_overflow = kAnyOverflow);

/// Takes `found` if it is the first or has more merit.
void keep_better(std::optional<Layout>& best, Layout found);

}  // namespace graphfit::flow
