#pragma once

#include "layout/flow/routing/tracks.h"

namespace graphfit::flow {

/// For a bundle of curves from `left` to `right` whose legs have their x. Long curves in a narrow channel touch where
/// they run side by side, and cross at so small an angle that they look like one. Where that happens, this gives the
/// bundle squarer curves or moves single control points, whichever parts them better without adding crossings.
/// False if some still touch.
bool part_curves(const FlowGraph& graph, double left, double right, Bundle& bundle);

}  // namespace graphfit::flow
