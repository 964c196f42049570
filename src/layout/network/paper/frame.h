#pragma once

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// Moves the drawing so that its bounding box is centred on the area.
void center_on(Sketch& sketch, const Box& area);

/// The size of the drawing's bounding box, but no side shorter than the area's, and centred on the area.
Box first_frame(const Sketch& sketch, const Box& area);

/// After `step` of `steps` equal steps from the first frame to the area.
Box shrunk_frame(const Box& first, const Box& area, int step, int steps);

/// Puts each vertex at the closest position that lies completely within the frame.
void push_into(Sketch& sketch, const Box& frame);

/// The centre that a box of `size` has in `to`, if it is to lie there as it does in `from`.
Point carried_over(Point center, Size size, const Box& from, const Box& to);

}  // namespace graphfit::paper
