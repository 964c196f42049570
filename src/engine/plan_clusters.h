#pragma once

#include "engine/fit_plan.h"

namespace graphfit {

/// Gives the plan and its candidates the clusters that the settings ask for, if any.
void add_clusters(FitPlan& plan);

/// How many rows of the legend the names take of those clusters that may come to be shown.
int rows_for_cluster_names(const FitPlan& plan);

}  // namespace graphfit
