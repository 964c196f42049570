#include "layout/flow/routing/ports.h"

#include <numeric>

#include "layout/flow/phases/coordinates.h"
#include "layout/flow/routing/port_room.h"
#include "layout/flow/row.h"

namespace graphfit::flow {
namespace {

/// The ports of two straight wires may come as near as this share of their usual distance. It trades touching
/// arrowheads against tiny steps in the wires, and was found by trial.
constexpr double kTightestPorts = 0.55;

/// In font sizes. On a side with less reach than this, a port off the middle would look like a mistake.
constexpr double kLeastReachToLean = 0.2;

/// In font sizes. A port goes this far past its reach if that makes its wire straight, since a step so small looks
/// worse.
constexpr double kExtraReachIfStraight = 0.1;

/// A wire that can be straight has far more to lose than one that bends anyway, so the others make way for it.
constexpr double kPullOfStraightWire = 1e4;

/// One end of every wire of a channel.
struct End {
  const Layer& layer;
  int Link::*slot;
  double Wire::*y;
  double Wire::*other_y;
};

/// For the wires at one box, from top to bottom.
void place_ports(const FlowGraph& graph, const End& end, std::span<Wire* const> wires) {
  const Slot box = end.layer[wires.front()->*end.slot];
  const auto ink_of = [&](const Wire& wire) { return port_ink(graph.arcs[wire.arc], box.item); };
  const auto is_shared = [&](const Wire& wire) { return wire.shares_port && end.y == &Wire::from; };
  std::vector<Bead> beads;
  std::vector<double> whites;
  double needed = 0;
  for (size_t i = 0; i < wires.size(); ++i) {
    const Wire& wire = *wires[i];
    const double ink = i > 0 ? (ink_of(*wires[i - 1]) + ink_of(wire)) / 2 : 0;
    double apart = i > 0 ? ink + kPortGap * graph.font_size() : 0;
    if (i > 0 && wire.is_straight() && wires[i - 1]->is_straight()) {
      // Better that two arrowheads touch than that a straight wire gets a tiny step.
      const double now = wire.*end.y - wires[i - 1]->*end.y - kSharedOffset;
      if (now >= kTightestPorts * apart) apart = std::min(apart, now);
    }
    const double pull = stiffness(graph, wire.arc, box, box) * (wire.is_straight() ? kPullOfStraightWire : 1);
    beads.push_back({wire.*end.y, pull, is_shared(wire) ? 0 : apart});
    needed += beads.back().separation;
    whites.push_back(std::max(0.0, beads.back().separation - ink));
  }
  const double all_white = std::accumulate(whites.begin(), whites.end(), 0.0);
  const double reach = std::max(0.0, breadth_of(graph, box) / 2 - kCornerClearance * graph.font_size());
  const double low = box.y - std::max(reach - ink_of(*wires.front()) / 2, reach / 2);
  const double high = box.y + std::max(reach - ink_of(*wires.back()) / 2, reach / 2);
  const double least = std::min(kSharedOffset, (high - low) / static_cast<double>(wires.size()));
  const double room = high - low - least * static_cast<double>(wires.size());
  // Where room is short, the white space between the ports shrinks first, and only then do they overlap.
  const double white_kept = needed > room ? std::max(0.0, 1 - (needed - room) / (all_white + kEpsilon)) : 1;
  const double ink_kept = std::min(1.0, room / (needed - all_white + kEpsilon));
  for (size_t i = 0; i < beads.size(); ++i) {
    beads[i].separation = least + ink_kept * (beads[i].separation - whites[i]) + white_kept * whites[i];
  }
  settle(beads, low, high);
  for (size_t i = 0; i < wires.size(); ++i) wires[i]->*end.y = beads[i].position;
}

void place_all_ports(const FlowGraph& graph, const End& end, std::vector<Wire>& wires) {
  std::vector<Wire*> sorted;
  for (Wire& wire : wires) {
    const Slot slot = end.layer[wire.*end.slot];
    if (slot.is_lane()) continue;
    if (std::abs(wire.*end.other_y - slot.y) <= port_reach(graph, slot) + kExtraReachIfStraight * graph.font_size()) {
      wire.*end.y = wire.*end.other_y;
    }
    sorted.push_back(&wire);
  }
  std::stable_sort(sorted.begin(), sorted.end(),
                   [&](const Wire* a, const Wire* b) { return a->*end.slot < b->*end.slot; });
  for (auto first = sorted.begin(); first != sorted.end();) {
    const auto last =
        std::find_if(first, sorted.end(), [&](const Wire* wire) { return wire->*end.slot != (*first)->*end.slot; });
    place_ports(graph, end, {&*first, static_cast<size_t>(last - first)});
    first = last;
  }
}

/// The ports that a wire would have if it were alone: facing each other if they can, else leaning that way.
Wire wire_alone(const FlowGraph& graph, const Link& link, Slot left, Slot right) {
  const double left_reach = graph.style() == EdgeStyle::kOrthogonalShared ? 0 : port_reach(graph, left);
  const double reach = left_reach + port_reach(graph, right);
  const double offset = right.y - left.y;
  if (reach > 0 && std::abs(offset) <= reach) {
    const double y = left.y + offset * left_reach / reach;
    return {link, y, y};
  }
  const auto lean = [&](double own_reach) {
    return std::max(0.0, own_reach - kLeastReachToLean * graph.font_size()) * (offset > 0 ? 1 : -1);
  };
  return {link, left.y + lean(left_reach), right.y - lean(reach - left_reach)};
}

}  // namespace

std::vector<Wire> assign_ports(const FlowGraph& graph, const Arrangement& arrangement, int layer,
                               const Channel& links) {
  const Layer& left = arrangement.layers[layer];
  const Layer& right = arrangement.layers[layer + 1];
  const auto leaves = [&](const Link& link) { return graph.arcs[link.arc].source == left[link.left].item; };
  std::vector<Wire> wires;
  for (size_t i = 0; i < links.size(); ++i) {
    wires.push_back(wire_alone(graph, links[i], left[links[i].left], right[links[i].right]));
    wires.back().shares_port = graph.style() == EdgeStyle::kOrthogonalShared && i > 0 &&
                               links[i - 1].left == links[i].left && leaves(links[i - 1]) && leaves(links[i]);
  }
  const End left_end{left, &Link::left, &Wire::from, &Wire::to};
  const End right_end{right, &Link::right, &Wire::to, &Wire::from};
  // Each side follows the other, so both are placed twice.
  for (const End& end : {left_end, right_end, left_end, right_end}) place_all_ports(graph, end, wires);
  return wires;
}

}  // namespace graphfit::flow
