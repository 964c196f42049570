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
  constexpr double kHopeless = 12;
  return rise <= 0 || (rise < kHopeless * temperature && random.unit() < portable::exp(-rise / temperature));
}

}  // namespace graphfit::flow
