#pragma once

#include "engine/fit_plan.h"

namespace graphfit {

/// Gives the drawing of all groups together the plan's panels, if it has any. `crossings` are pairs of its edges.
void fill_panels(Drawing& drawing, const FitPlan& plan, const std::vector<std::pair<int, int>>& crossings);

}  // namespace graphfit
