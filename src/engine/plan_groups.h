#pragma once

#include "engine/fit_plan.h"

/// The steps of plan_fit for a graph with compared groups. For any other graph they do nothing.
namespace graphfit {

/// Narrows the problem's area to that of the first panel, or to what the key of a difference leaves. A pin in another
/// panel moves to the same place in the first. Throws UsageError.
void divide_area_among_groups(FitPlan& plan);

/// Tells the problem what its edges weigh in each group, and gives all panels one scale of widths.
void add_group_weights(FitPlan& plan);

}  // namespace graphfit
