#pragma once

#include "model/drawing.h"
#include "scene/edge_marks.h"
#include "scene/occupancy.h"

/// Small figures that go into the room that the layout has left. One that finds none is left out.
namespace graphfit {

/// The drawing's boxes, strokes and arrowheads.
Occupancy occupancy_of(const Drawing& drawing, const std::vector<EdgeMarks>& edges, const Box& area);

/// Each edge's weight beside it, near its middle, touching nothing; the heaviest edges choose first.
void add_edge_weights(Scene& scene, const Drawing& drawing, Occupancy& taken);

/// A badge such as `+12` at each vertex that has neighbours left out. It covers no box and no other figure, and an
/// edge only if every place round the vertex is crossed.
void add_neighbour_marks(Scene& scene, const Drawing& drawing, Shape shape, Occupancy& taken);

}  // namespace graphfit
