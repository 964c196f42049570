#pragma once

#include "layout/flow/arrangement.h"
#include "layout/flow/row.h"

namespace graphfit::flow {

/// Phase 10. Sets every slot's y, starting from the y that it has, in layers that fit across the area. Slots keep
/// their order and separations, and pinned boxes are on their pins. The main path is straight as far as the layers have
/// room for that, and then heavy and long arcs are made straight first.
/// Unless it is held by pins or anchors, the drawing is centred, and loosened if it has room to spare.
void assign_coordinates(const FlowGraph& graph, Arrangement& arrangement);

/// Where a slot is pinned or anchored across, and how firmly.
std::optional<Bead> held_bead(const FlowGraph& graph, Slot slot);

/// How much it matters that this link be straight.
inline double stiffness(const FlowGraph& graph, int arc, Slot left, Slot right) {
  return graph.arcs[arc].stiffness * (left.is_lane() && right.is_lane() ? 2 : 1);
}

}  // namespace graphfit::flow
