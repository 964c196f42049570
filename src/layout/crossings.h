#pragma once

#include <utility>
#include <vector>

#include "layout/problem.h"

namespace graphfit {

/// The pairs (i < j) of a layout's edges that cross as drawn, in ascending order. Two edges that meet within 2 pt of
/// a box that they share do not cross. Pairs whose j is below `first_new` are left out.
std::vector<std::pair<int, int>> crossing_pairs(const Problem& problem, const Layout& layout, int first_new = 0);

/// Who crosses whom, while edges are hidden one by one.
class CrossingCounts {
 public:
  CrossingCounts(size_t edge_count, const std::vector<std::pair<int, int>>& pairs);

  int total() const { return total_; }
  int of(int edge) const { return static_cast<int>(crossed_by_[edge].size()); }
  const std::vector<int>& crossed_by(int edge) const { return crossed_by_[edge]; }
  /// Whether there are more than `limit` for each of so many edges.
  bool exceed(double limit, size_t edge_count) const {
    return total_ > 0 && total_ > limit * static_cast<double>(edge_count);
  }
  void hide(int edge);

 private:
  std::vector<std::vector<int>> crossed_by_;
  int total_;
};

struct Tangles {
  /// As crossing_pairs gives them.
  std::vector<std::pair<int, int>> crossings;
  /// For each edge, whether it enters a box that it does not end at.
  std::vector<bool> through_label;
};

Tangles tangles_of(const Problem& problem, const Layout& layout);

}  // namespace graphfit
