#pragma once

#include "layout/flow/selection.h"

namespace graphfit::flow {

inline constexpr int kNoArc = -1;

/// What the search wants. Values and prices are in units of the last vertex that is expected to find room, with the
/// arc that leads to it, so one set of prices serves every graph and page.
struct Appraisal {
  /// Arcs that are `familiar` from an earlier layout are preferred as parents.
  explicit Appraisal(const FlowGraph& graph, const std::vector<char>& familiar = {});

  /// From now on the vertex and its ancestors are reached by their parent arcs, whichever way those have to run.
  void escort(const FlowGraph& graph, int vertex);

  /// Whether an arc between these layers, if drawn, is reason enough to show its target. Following such arcs
  /// backwards always ends at the start.
  bool supports(int arc, int target, int source_layer, int target_layer) const {
    return is_escorted[target] ? parent_arc[target] == arc : source_layer < target_layer;
  }

  /// An arc that runs backwards is worth less.
  double value_of(int arc, bool is_forward) const { return arc_value[arc] * (is_forward ? 1 : backward_share); }

  std::vector<double> vertex_value;
  std::vector<double> arc_value;
  double backward_share;
  /// For each arc: the price of each of its lanes, and its half of the price of a crossing.
  std::vector<double> lane_price;
  std::vector<double> toll;
  /// A tree of short and heavy paths from the start.
  std::vector<int> parent_arc;
  std::vector<char> is_escorted;
  /// Must-show vertices first, then the heaviest, each after its ancestors in the tree.
  std::vector<int> order;
  /// How many of them are expected to find room, and the room across that one takes.
  int expected = 0;
  double typical_room = 0;
};

}  // namespace graphfit::flow
