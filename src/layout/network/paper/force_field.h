#pragma once

#include <limits>

#include "geometry/sweep.h"
#include "layout/network/paper/forces/attraction.h"
#include "layout/network/paper/forces/gravity.h"
#include "layout/network/paper/forces/repulsion.h"
#include "layout/network/paper/forces/vertex_edge_repulsion.h"
#include "layout/network/paper/separation.h"
#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// Distances count as at least this share of l_unit, so that boxes that touch repel each other finitely.
inline constexpr double kLeastDistance = 0.01;

/// The forces that act at one stage of the algorithm.
struct ForceField {
  double l_unit = 1;
  /// The part of a gap between boxes that is not spare.
  double padding = 0;
  ForceSettings settings;
  /// Where gravity pulls to, if it acts.
  std::optional<Point> gravity_center{};
  bool edges_repel = true;
  /// Vertices further apart than this do not repel each other.
  double reach = std::numeric_limits<double>::infinity();
};

/// Calls act(body, force) for every single force, multiplied by its factor.
template <class Act>
void for_each_force(const Sketch& sketch, const ForceField& field, Act act) {
  const ForceSettings& settings = field.settings;
  const std::vector<Box> boxes = sketch.boxes();
  const Sweep sweep(boxes);
  const auto between = [&](int u, int v, double factor, auto force_on_v) {
    const auto [direction, d] = separation(boxes[u], boxes[v], settings.distance, field.padding);
    const Point force = force_on_v(direction, std::max(d, kLeastDistance * field.l_unit)) * factor;
    act(v, force);
    act(u, -force);
  };

  sweep.for_each_pair(field.reach, [&](int u, int v) {
    between(u, v, settings.repulsion_factor, [&](Point away, double d) { return repulsion(away, d, field.l_unit); });
  });
  for (const Link& link : sketch.links) {
    between(link.source, link.target, settings.attraction_factor,
            [&](Point away, double d) { return attraction(-away, d, field.l_unit); });
    if (!field.edges_repel) continue;
    const Segment edge = sketch.segment(link);
    sweep.for_each_in(bounds(edge), [&](int v) {
      if (link.ends_at(v)) return;
      act(v, vertex_edge_repulsion(boxes[v], edge, settings.inner_region, field.l_unit) * settings.vertex_edge_factor);
    });
  }
  for (int v = 0; field.gravity_center && v < std::ssize(boxes); ++v) {
    act(v, gravity(sketch.bodies[v].center, *field.gravity_center) * settings.gravity_factor);
  }
}

}  // namespace graphfit::paper
