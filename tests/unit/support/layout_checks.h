#pragma once

#include "layout/objective.h"

namespace graphfit::testing {

/// How many edges come within `clearance` of a box that is not one of their ends.
int edges_through_labels(const Problem& problem, const Layout& layout, double clearance = 0);

bool is_shown(const Layout& layout, int vertex);

}  // namespace graphfit::testing
