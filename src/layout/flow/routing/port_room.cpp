#include "layout/flow/routing/port_room.h"

#include <array>

#include "layout/flow/phases/gaps.h"

namespace graphfit::flow {
namespace {

// The least white beside a stroke, and beside an arrowhead, whose taper keeps it distinct. In font sizes.
constexpr double kWhiteAtStroke = 0.1;
constexpr double kWhiteAtHead = 0.03;
/// Past their least growth, boxes take only this share of the room that is free, and leave the rest for straightening
/// edges. Found by trial.
constexpr double kComfortShare = 0.7;
/// Finds a growth to under a thousandth, which is finer than its steps.
constexpr int kGrowthHalvings = 12;
/// Boxes grow in steps that keep their sides on the grid that coordinates are rounded to.
constexpr double kStepsPerPoint = 10;

struct Growth {
  int vertex = 0;
  double least = 0;
  double comfortable = 0;

  /// None at 0, the least at 1, and the comfortable one at 2.
  double at(double level) const {
    return level < 1 ? level * least : least + (level - 1) * std::max(0.0, comfortable - least);
  }
};

Growth growth_of(const FlowGraph& graph, const Arrangement& arrangement, int vertex) {
  std::array<double, 2> least{};
  std::array<double, 2> comfortable{};
  for (const int index : graph.arcs_at[vertex]) {
    if (!arrangement.drawn[index]) continue;
    const Arc& arc = graph.arcs[index];
    const bool is_right = arrangement.layer_of[arc.other_end(vertex)] > arrangement.layer_of[vertex];
    const double room = least_port_room(graph, arc, vertex, is_right);
    least[is_right ? 1 : 0] += room;
    if (room > 0) comfortable[is_right ? 1 : 0] += port_ink(arc, vertex) + kPortGap * graph.font_size();
  }
  return {vertex, growth_for_ports(graph, vertex, std::max(least[0], least[1])),
          growth_for_ports(graph, vertex, std::max(comfortable[0], comfortable[1]))};
}

void grow_layer(const FlowGraph& graph, const Arrangement& arrangement, int layer, const std::vector<Growth>& growths,
                FlowGraph& grown) {
  const auto grow_to = [&](double level) {
    for (const Growth& growth : growths) {
      grown.vertices[growth.vertex].breadth =
          graph.vertices[growth.vertex].breadth + std::floor(kStepsPerPoint * growth.at(level)) / kStepsPerPoint;
    }
  };
  double level = 0;
  double step = 1 + 1 / kComfortShare;
  for (int halving = 0; halving < kGrowthHalvings; ++halving) {
    step /= 2;
    grow_to(level + step);
    if (overflow_across(grown, arrangement.layers[layer], separations(grown, arrangement, layer)) <= 0) level += step;
  }
  grow_to(level < 1 ? level : 1 + kComfortShare * (level - 1));
}

}  // namespace

double least_port_room(const FlowGraph& graph, const Arc& arc, int vertex, bool is_right_side) {
  if (arc.target == vertex) return arc.head.height + kWhiteAtHead * graph.font_size();
  const bool is_shared = is_right_side && graph.style() == EdgeStyle::kOrthogonalShared;
  return is_shared ? 0 : arc.width + kWhiteAtStroke * graph.font_size();
}

double growth_for_ports(const FlowGraph& graph, int vertex, double room) {
  const double corners = (2 * kCornerClearance - kWhiteAtStroke) * graph.font_size();
  return std::max(0.0, std::min(room + corners, graph.breadth / 2) - graph.vertices[vertex].breadth);
}

void grow_boxes(const FlowGraph& graph, const Arrangement& arrangement, FlowGraph& grown) {
  grown.vertices = graph.vertices;
  for (int layer = 0; layer < std::ssize(arrangement.layers); ++layer) {
    std::vector<Growth> growths;
    for (const Slot slot : arrangement.layers[layer]) {
      if (slot.is_lane()) continue;
      if (const Growth growth = growth_of(graph, arrangement, slot.item); growth.least > 0) growths.push_back(growth);
    }
    if (!growths.empty()) grow_layer(graph, arrangement, layer, growths, grown);
  }
}

}  // namespace graphfit::flow
