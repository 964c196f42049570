#pragma once

#include "layout/network/search/subgraph.h"

namespace graphfit::search {

/// Follows the middle of each cluster, so that a move's share of Prices::scattering takes constant time.
class Cohesion {
 public:
  void add(int cluster, Spot center) {
    if (cluster < 0) return;
    sums_.resize(std::max<size_t>(sums_.size(), cluster + 1));
    sums_[cluster].centers += point_of(center);
    ++sums_[cluster].count;
  }

  /// Returns by how much the mean squared distance of the cluster's members from their middle grows.
  float move(int cluster, Spot from, Spot to) {
    if (cluster < 0) return 0;
    auto& [centers, count] = sums_[cluster];
    const Point step = point_of(to) - point_of(from);
    const double growth = dot(step, point_of(from) + point_of(to) - (centers * 2 + step) / count);
    centers += step;
    return static_cast<float>(growth / count);
  }

 private:
  struct Sum {
    Point centers;
    double count = 0;
  };
  std::vector<Sum> sums_;
};

}  // namespace graphfit::search
