#pragma once

#include <utility>

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// The pairs of links that cross as straight lines from centre to centre. While the frame shrinks, edges have no paths
/// yet and boxes may overlap, so crossing_pairs cannot serve; it counts once the edges are routed.
std::vector<std::pair<int, int>> straight_crossings(const Sketch& sketch);

/// Keeps the stress of edges up to date while they are removed one by one.
class EdgeStress {
 public:
  EdgeStress(const std::vector<Link>& links, const std::vector<std::pair<int, int>>& crossings);

  /// s(e) = (sum of w(e') over the edges E' that cross e) |E'| / w(e).
  double of(int link) const { return edges_[link].crossing_weight * edges_[link].crossings / edges_[link].weight; }

  int crossings() const { return crossings_; }

  /// Removes the crossed edge of highest stress, the lighter in a tie, and returns it. Edges that are `spared` go
  /// only when no other is crossed. There must be a crossing.
  int remove_worst(const std::vector<bool>& spared);

 private:
  struct Entry {
    double weight = 1;
    std::vector<int> crossed_by{};
    int crossings = 0;
    double crossing_weight = 0;
  };

  std::vector<Entry> edges_;
  int crossings_ = 0;
};

}  // namespace graphfit::paper
