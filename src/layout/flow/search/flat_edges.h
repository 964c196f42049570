#pragma once

#include "layout/flow/flow_graph.h"

namespace graphfit::flow {

/// Whether two centres in the frame belong to one layer, so that an edge between them is flat.
inline bool are_abreast(Point one, Point other) { return std::abs(one.x - other.x) < 0.05; }

/// Adds the hidden edges between boxes of one layer that find a way, heaviest first: straight across the gap, or as a
/// bracket beside the layer. One crosses others only if it would be worth that even against the flow, or if any number
/// of crossings is allowed. It may break the limit on crossings. Nothing moves.
///
/// This is a second router beside the maze because it tries only a few shapes, in the style of the layered edges, and
/// so needs no grid over the page.
Layout with_flat_edges(const FlowGraph& graph, Layout layout);

}  // namespace graphfit::flow
