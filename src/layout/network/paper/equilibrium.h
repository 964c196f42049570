#pragma once

#include "layout/network/paper/force_field.h"

namespace graphfit::paper {

/// The longest move allowed, as a share of l_unit: it starts at `hottest` and is multiplied by `cooling` in each
/// iteration until it falls below `coldest`.
struct Schedule {
  double hottest = 1;
  double coldest = 0.01;
  double cooling = 0.9;
  /// How far a unit of force moves a vertex. It changes the way to an equilibrium, not where the forces balance.
  double mobility = 1;
};

/// One iteration: each vertex moves by the sum of its forces, but at most `longest_move` and never out of the frame.
/// Returns the longest move made.
double move_bodies(Sketch& sketch, const ForceField& field, const std::optional<Box>& frame, double longest_move,
                   double mobility = 1);

/// Iterates until the schedule ends or nothing moves any more.
void relax(Sketch& sketch, const ForceField& field, const std::optional<Box>& frame, Schedule schedule);

/// Relaxes twice, first without the repulsion from edges, so that vertices can still cross them; or once, with it.
void find_equilibrium(Sketch& sketch, const ForceField& field, const std::optional<Box>& frame, Schedule schedule);

}  // namespace graphfit::paper
