#pragma once

#include "layout/flow/arrangement.h"

/// A box whose side is too short for its edges grows across the flow, so that strokes and arrowheads stay apart.
namespace graphfit::flow {

// As shares of the font size: between the ink of two ports that have room, and from the outermost to the corner.
inline constexpr double kPortGap = 0.2;
inline constexpr double kCornerClearance = 0.15;

/// How broad an arc is where it meets this end's box.
inline double port_ink(const Arc& arc, int vertex) { return arc.target == vertex ? arc.head.height : arc.width; }

/// The least room that an arc takes on the side of this end's box.
double least_port_room(const FlowGraph& graph, const Arc& arc, int vertex, bool is_right_side);

/// How much broader a box has to be if the ports of one side take `room`. No box grows past half of the area.
double growth_for_ports(const FlowGraph& graph, int vertex, double room);

/// Sets the breadths in `grown`, a copy of `graph`, for an arrangement that fits across. Boxes whose ports lack their
/// least room grow towards a comfortable one, as far as their layers allow.
void grow_boxes(const FlowGraph& graph, const Arrangement& arrangement, FlowGraph& grown);

}  // namespace graphfit::flow
