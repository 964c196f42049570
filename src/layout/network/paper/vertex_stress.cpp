#include "layout/network/paper/vertex_stress.h"

#include "layout/network/paper/forces/frame_force.h"

namespace graphfit::paper {
namespace {

/// Octant i holds the angles from 45 i up to 45 (i + 1) degrees.
int octant_of(Point force) {
  int octant = 0;
  if (force.y < 0 || (force.y == 0 && force.x < 0)) {
    force = -force;
    octant += 4;
  }
  if (force.x <= 0) {
    force = {force.y, -force.x};
    octant += 2;
  }
  return force.y >= force.x ? octant + 1 : octant;
}

}  // namespace

void Octants::add(Point force) { sums_[octant_of(force)] += force; }

double Octants::pressure() const {
  std::array<double, 8> lengths{};
  for (size_t i = 0; i < 8; ++i) lengths[i] = length(sums_[i]);
  double most = 0;
  for (size_t i = 0; i < 8; ++i) {
    for (const size_t turn : {3, 4, 5}) most = std::max(most, std::min(lengths[i], lengths[(i + turn) % 8]));
  }
  return most;
}

std::vector<double> vertex_stresses(const Sketch& sketch, const ForceField& field, const Box& frame) {
  std::vector<Octants> octants(sketch.bodies.size());
  for_each_force(sketch, field, [&](int body, Point force) { octants[body].add(force); });
  const std::vector<int> degrees = sketch.degrees();
  std::vector<double> stresses(octants.size());
  for (size_t i = 0; i < octants.size(); ++i) {
    const Body& body = sketch.bodies[i];
    octants[i].add(frame_force(body.box(), frame, kLeastDistance * field.l_unit, field.l_unit) *
                   field.settings.frame_factor);
    stresses[i] = vertex_stress(octants[i].pressure(), body.weight, degrees[i], field.settings.c_deg);
  }
  return stresses;
}

}  // namespace graphfit::paper
