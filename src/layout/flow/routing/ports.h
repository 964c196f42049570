#pragma once

#include "layout/flow/arrangement.h"

namespace graphfit::flow {

/// Edges that share a port are this far apart: one line to the eye, but still in an order in which they do not cross.
inline constexpr double kSharedOffset = 0.02;

/// A link with the y at which it leaves its left slot and enters its right one.
struct Wire : Link {
  double from = 0;
  double to = 0;
  /// Whether it leaves by the same port as the wire before it.
  bool shares_port = false;

  bool is_straight() const { return std::abs(to - from) < kSharedOffset / 4; }
};

/// The wires of the channel after `layer`, in the order of their links. The ports of a box lie on its side, in an
/// order that adds no crossing, and leave room for strokes and arrowheads as far as the side allows. A wire is straight
/// where its ports can face each other.
std::vector<Wire> assign_ports(const FlowGraph& graph, const Arrangement& arrangement, int layer, const Channel& links);

// Ports keep to the middle of a side: within this share of its breadth from the centre, less so many font sizes. More
// reach makes more wires straight, and boxes look more lopsided. Found by trial.
inline constexpr double kPortReachShare = 0.4;
inline constexpr double kPortReachInset = 0.3;

/// How far from its centre a slot can have a port without looking lopsided.
inline double port_reach(const FlowGraph& graph, Slot slot) {
  if (slot.is_lane()) return 0;
  return std::max(0.0, kPortReachShare * graph.vertices[slot.item].breadth - kPortReachInset * graph.font_size());
}

}  // namespace graphfit::flow
