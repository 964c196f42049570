#include "layout/network/paper/resume.h"

#include <set>

#include "layout/network/paper/crowding.h"
#include "layout/network/paper/frame.h"
#include "layout/network/paper/wishes.h"

namespace graphfit::paper {

namespace {

constexpr int kNudges = 60;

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
  nudge_apart(sketch, problem.area, problem.settings.layout, kNudges);
  remove_crowded(sketch, problem.settings.layout);
  return sketch;
}

}  // namespace graphfit::paper
