#pragma once

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// A valid layout of a sketch that lies within the area, which is left with just what is drawn. Links are routed in
/// their order up to the limit on edges, as curves where that is allowed and needed, and then removed by their stress
/// until the limit on crossings holds. The merit is the score.
Layout routed(Sketch& sketch, const Problem& problem, bool with_curves);

}  // namespace graphfit::paper
