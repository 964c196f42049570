#include "layout/network/paper/equilibrium.h"

namespace graphfit::paper {
namespace {

/// As a share of l_unit.
constexpr double kAtRest = 1e-4;

}  // namespace

double move_bodies(Sketch& sketch, const ForceField& field, const std::optional<Box>& frame, double longest_move,
                   double mobility) {
  std::vector<Point> total(sketch.bodies.size());
  for_each_force(sketch, field, [&](int body, Point force) { total[body] += force * mobility; });
  double longest = 0;
  for (size_t i = 0; i < total.size(); ++i) {
    Body& body = sketch.bodies[i];
    if (body.pinned) continue;
    Point moved = body.center + (length(total[i]) > longest_move ? unit(total[i]) * longest_move : total[i]);
    if (frame) moved = pushed_into(*frame, moved, body.size);
    longest = std::max(longest, distance(body.center, moved));
    body.center = moved;
  }
  return longest;
}

void relax(Sketch& sketch, const ForceField& field, const std::optional<Box>& frame, Schedule schedule) {
  for (double heat = schedule.hottest; heat >= schedule.coldest; heat *= schedule.cooling) {
    if (move_bodies(sketch, field, frame, heat * field.l_unit, schedule.mobility) < kAtRest * field.l_unit) return;
  }
}

void find_equilibrium(Sketch& sketch, const ForceField& field, const std::optional<Box>& frame, Schedule schedule) {
  if (field.settings.equilibrium == ForceSettings::Equilibrium::kDouble) {
    ForceField without_edges = field;
    without_edges.edges_repel = false;
    relax(sketch, without_edges, frame, schedule);
  }
  relax(sketch, field, frame, schedule);
}

}  // namespace graphfit::paper
