#pragma once

#include <cstdint>

#include "layout/problem.h"

namespace graphfit::testing {

struct ProblemShape {
  int vertices = 60;
  int edges = 120;
  Size area{400, 300};
  bool flow = false;
};

/// Weights with a long tail, hubs, and boxes of one or two lines. A flow starts at vertex 0 and has cycles.
Problem random_problem(uint64_t seed, const ProblemShape& shape = {});

/// Sorts the edges heaviest first and sets the totals, as a problem written out in a test needs.
Problem completed(Problem problem);

}  // namespace graphfit::testing
