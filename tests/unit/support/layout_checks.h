#pragma once

#include <string>
#include <vector>

#include "layout/problem.h"

namespace graphfit::testing {

/// Every way in which the layout breaks the contract of run_layout, in words. Empty for a valid layout.
std::vector<std::string> faults(const Problem& problem, const Layout& layout);

/// How many edges come within `clearance` of a box that is not one of their ends.
int edges_through_labels(const Problem& problem, const Layout& layout, double clearance = 0);

/// From 0 to 100, as Summary::score.
double score(const Problem& problem, const Layout& layout);

bool is_shown(const Layout& layout, int vertex);

}  // namespace graphfit::testing
