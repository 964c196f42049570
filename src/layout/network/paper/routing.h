#pragma once

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// A valid layout of a sketch that lies within the area: edges are routed, as curves where that is asked for and
/// needed, and removed by their stress until the limit on crossings holds. Its merit is its score.
Layout routed(Sketch sketch, const Problem& problem, bool with_curves);

}  // namespace graphfit::paper
