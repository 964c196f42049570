#pragma once

#include <utility>
#include <vector>

#include "layout/problem.h"

namespace graphfit {

/// The pairs (i < j) of a layout's edges that cross as drawn, in ascending order. Two edges that meet within 2 pt of
/// a box that they share do not cross.
std::vector<std::pair<int, int>> crossing_pairs(const Problem& problem, const Layout& layout);

}  // namespace graphfit
