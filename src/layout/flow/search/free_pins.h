#pragma once

#include "layout/problem.h"

namespace graphfit::flow {

/// Puts on its pin each pinned box that the layers could only bring near it. Boxes in its way step aside, or go if they
/// find no room, and the edges that this disturbs are routed anew, outside the layers. A box stays where it is if its
/// pin collides with one that holds, or if a must-show vertex would be lost.
Layout with_pins_freed_from_layers(const Problem& problem, Layout layout);

}  // namespace graphfit::flow
