#pragma once

#include <utility>

#include "layout/crossings.h"
#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// The pairs of links that cross as straight lines from centre to centre. While the frame shrinks, edges have no paths
/// yet and boxes may overlap, so crossing_pairs cannot serve; it counts once the edges are routed.
std::vector<std::pair<int, int>> straight_crossings(const Sketch& sketch);

/// s(e) = (sum of w(e') over the edges E' that cross e) |E'| / w(e).
double edge_stress(const std::vector<Link>& links, const CrossingCounts& crossings, int link);

/// Hides the crossed link of highest stress, the lighter in a tie, and returns it. Links that are `spared` go only when
/// no other is crossed. There must be a crossing.
int hide_most_stressed(const std::vector<Link>& links, CrossingCounts& crossings, const std::vector<bool>& spared);

}  // namespace graphfit::paper
