#pragma once

#include <algorithm>
#include <vector>

#include "geometry/box.h"

namespace graphfit {

/// Boxes sorted from left to right, to find those near each other without trying all pairs. It is built anew
/// whenever boxes have moved; the search for networks has an index that is made for moving one box at a time.
class Sweep {
 public:
  explicit Sweep(const std::vector<Box>& boxes) {
    entries_.reserve(boxes.size());
    for (const Box& box : boxes) {
      entries_.push_back({box, static_cast<int>(entries_.size())});
      widest_ = std::max(widest_, box.width());
    }
    std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
      return a.box.left != b.box.left ? a.box.left < b.box.left : a.index < b.index;
    });
  }

  /// Calls visit(i, j) once for each pair that is at most `reach` apart along both axes.
  template <class Visit>
  void for_each_pair(double reach, Visit visit) const {
    for (auto first = entries_.begin(); first != entries_.end(); ++first) {
      const Box around = first->box.grown(reach);
      for (auto second = first + 1; second != entries_.end() && second->box.left <= around.right; ++second) {
        if (shares_rows(second->box, around)) visit(first->index, second->index);
      }
    }
  }

  /// Calls visit(i) for each box that touches the region.
  template <class Visit>
  void for_each_in(const Box& region, Visit visit) const {
    auto entry = std::partition_point(entries_.begin(), entries_.end(),
                                      [&](const Entry& other) { return other.box.left < region.left - widest_; });
    for (; entry != entries_.end() && entry->box.left <= region.right; ++entry) {
      if (shares_rows(entry->box, region) && entry->box.right >= region.left) visit(entry->index);
    }
  }

 private:
  struct Entry {
    Box box;
    int index = 0;
  };

  static bool shares_rows(const Box& a, const Box& b) { return std::max(a.top, b.top) <= std::min(a.bottom, b.bottom); }

  std::vector<Entry> entries_;
  double widest_ = 0;
};

}  // namespace graphfit
