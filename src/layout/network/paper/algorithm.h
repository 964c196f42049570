#pragma once

#include <cstdint>

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// Called after each of the `steps` with the drawing as it lies in the frame.
using StepWatcher = std::function<void(const Sketch& sketch, const Box& frame, int step, int steps)>;

/// Algorithm 1, from random positions: what is left of the sketch lies within the area, and no pair is crowded.
Sketch fitted(Sketch sketch, const Problem& problem, uint64_t random_stream, const StepWatcher& on_step);

}  // namespace graphfit::paper
