#pragma once

#include "layout/network/paper/sketch.h"

/// Must-show and pinned vertices, which the paper does not have.
namespace graphfit::paper {

/// Fixes each pinned vertex where its pin lies when the area is stretched to the frame. Of two pins that collide,
/// the lighter vertex's is ignored.
void hold_pins(Sketch& sketch, const Problem& problem, const Box& frame);

/// Adds each missing must-show vertex of `wanted`, with its edges, at its pin or else where it displaces the least
/// weight and is near its neighbours. Only other must-show vertices can keep it out. Then adds the others of `wanted`
/// that are missing, wherever there is room.
void add_missing(Sketch& sketch, const Problem& problem, std::vector<Body> wanted);

}  // namespace graphfit::paper
