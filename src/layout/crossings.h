#pragma once

#include <utility>
#include <vector>

#include "layout/problem.h"

namespace graphfit {

/// The pairs (i < j) of a layout's edges that cross as drawn, in ascending order. Two edges that meet within 2 pt of
/// a box that they share do not cross.
std::vector<std::pair<int, int>> crossing_pairs(const Problem& problem, const Layout& layout);

struct Tangles {
  /// As crossing_pairs gives them.
  std::vector<std::pair<int, int>> crossings;
  /// For each edge, whether it enters a box that it does not end at.
  std::vector<bool> through_label;
};

Tangles tangles_of(const Problem& problem, const Layout& layout);

}  // namespace graphfit
