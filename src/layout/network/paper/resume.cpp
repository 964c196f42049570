#include "layout/network/paper/resume.h"

#include <set>

#include "layout/network/paper/crowding.h"
#include "layout/network/paper/frame.h"
#include "layout/network/paper/separation.h"
#include "layout/network/paper/wishes.h"

namespace graphfit::paper {
namespace {

constexpr int kMostNudges = 60;
/// Beyond the least gap, in points, so that a pair is not crowded again by the next nudge.
constexpr double kSlack = 0.5;

void nudge_apart(Sketch& sketch, const Problem& problem) {
  const LayoutSettings& settings = problem.settings.layout;
  const double wanted = std::max(settings.least_adjacent_gap(), settings.least_other_gap()) + kSlack;
  for (int nudge = 0; nudge < kMostNudges; ++nudge) {
    for (const auto& [first, second] : crowded_pairs(sketch, settings)) {
      Body& u = sketch.bodies[first];
      Body& v = sketch.bodies[second];
      const Separation apart = between_boxes(u.box(), v.box());
      const Point move = apart.direction * std::max(0.0, wanted - apart.distance) * (u.pinned || v.pinned ? 1 : 0.5);
      if (!u.pinned) u.center = pushed_into(problem.area, u.center - move, u.size);
      if (!v.pinned) v.center = pushed_into(problem.area, v.center + move, v.size);
    }
  }
}

}  // namespace

Sketch kept_still(const Problem& problem, const Layout& earlier) {
  Sketch sketch;
  for (const PlacedVertex& placed : earlier.vertices)
    sketch.bodies.push_back(body_of(problem, placed.vertex, placed.center));
  std::stable_sort(sketch.bodies.begin(), sketch.bodies.end(),
                   [](const Body& a, const Body& b) { return a.vertex < b.vertex; });
  push_into(sketch, problem.area);
  hold_pins(sketch, problem, problem.area);

  // The edges of a pinned vertex get a new chance, as it may have been moved to free them.
  std::set<std::pair<int, int>> drawn;
  for (const RoutedEdge& edge : earlier.edges) drawn.insert(std::minmax(edge.source, edge.target));
  for (const Link& link : links_between(problem, sketch.bodies)) {
    const Body& source = sketch.bodies[link.source];
    const Body& target = sketch.bodies[link.target];
    if (source.pinned || target.pinned || drawn.contains(std::minmax(source.vertex, target.vertex))) {
      sketch.links.push_back(link);
    }
  }
  nudge_apart(sketch, problem);
  remove_crowded(sketch, problem.settings.layout);
  return sketch;
}

}  // namespace graphfit::paper
