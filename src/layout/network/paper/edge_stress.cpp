#include "layout/network/paper/edge_stress.h"

#include <tuple>

#include "geometry/sweep.h"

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

double edge_stress(const std::vector<Link>& links, const CrossingCounts& crossings, int link) {
  double crossing_weight = 0;
  for (const int other : crossings.crossed_by(link)) crossing_weight += links[other].weight;
  return crossing_weight * crossings.of(link) / links[link].weight;
}

int hide_most_stressed(const std::vector<Link>& links, CrossingCounts& crossings, const std::vector<bool>& spared) {
  std::tuple<bool, double, double, int> worst{false, -1, 0, -1};
  for (int link = 0; link < std::ssize(links); ++link) {
    if (crossings.of(link) > 0)
      worst = std::max(worst, {!spared[link], edge_stress(links, crossings, link), -links[link].weight, link});
  }
  crossings.hide(std::get<int>(worst));
  return std::get<int>(worst);
}

}  // namespace graphfit::paper
