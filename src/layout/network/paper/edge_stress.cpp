#include "layout/network/paper/edge_stress.h"

#include <tuple>

#include "layout/network/paper/sweep.h"

namespace graphfit::paper {

std::vector<std::pair<int, int>> straight_crossings(const Sketch& sketch) {
  std::vector<Box> extents;
  extents.reserve(sketch.links.size());
  for (const Link& link : sketch.links) extents.push_back(bounds(sketch.segment(link)));
  std::vector<std::pair<int, int>> pairs;
  Sweep(extents).for_each_pair(0, [&](int i, int j) {
    const Link& a = sketch.links[i];
    const Link& b = sketch.links[j];
    if (a.ends_at(b.source) || a.ends_at(b.target)) return;
    if (crossing(sketch.segment(a), sketch.segment(b))) pairs.emplace_back(i, j);
  });
  return pairs;
}

EdgeStress::EdgeStress(const std::vector<Link>& links, const std::vector<std::pair<int, int>>& crossings)
    : crossings_(static_cast<int>(crossings.size())) {
  for (const Link& link : links) edges_.push_back({link.weight});
  const auto cross = [&](int edge, int other) {
    edges_[edge].crossed_by.push_back(other);
    ++edges_[edge].crossings;
    edges_[edge].crossing_weight += edges_[other].weight;
  };
  for (const auto& [a, b] : crossings) {
    cross(a, b);
    cross(b, a);
  }
}

int EdgeStress::remove_worst(const std::vector<bool>& spared) {
  int worst = -1;
  std::tuple<bool, double, double> highest;
  for (int i = 0; i < std::ssize(edges_); ++i) {
    if (edges_[i].crossings == 0) continue;
    const std::tuple<bool, double, double> rank{!spared[i], of(i), -edges_[i].weight};
    if (worst >= 0 && rank < highest) continue;
    worst = i;
    highest = rank;
  }
  Entry& removed = edges_[worst];
  for (const int other : removed.crossed_by) {
    // An edge that crosses this one and has no crossings has been removed before.
    if (edges_[other].crossings == 0) continue;
    --edges_[other].crossings;
    edges_[other].crossing_weight -= removed.weight;
  }
  crossings_ -= std::exchange(removed.crossings, 0);
  return worst;
}

}  // namespace graphfit::paper
