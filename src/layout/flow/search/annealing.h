#pragma once

#include "base/portable_math.h"
#include "base/random.h"

namespace graphfit::flow {

/// Falls geometrically from `first` to `last` as `progress` goes from 0 to 1.
inline double temperature_at(double progress, double first, double last) {
  return first * portable::pow(last / first, progress);
}

/// Metropolis's rule for a rise in energy.
inline bool accepts(double rise, double temperature, Random& random) {
  constexpr double kFarTooHigh = 12;
  if (rise <= 0) return true;
  if (rise >= kFarTooHigh * temperature) return false;
  // Two bounds of exp(-x) decide most cases, and cost far less.
  const double x = rise / temperature;
  const double chance = random.unit();
  return chance < 1 - x || (chance * (1 + x * (1 + x * (0.5 + x / 6))) < 1 && chance < portable::exp(-x));
}

}  // namespace graphfit::flow
