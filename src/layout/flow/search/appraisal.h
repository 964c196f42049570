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

  /// How many vertices of the order have a fair chance.
  int pool_size() const { return std::min(5 * expected / 2 + 20, static_cast<int>(order.size())); }

  /// An arc that runs backwards is worth less.
  double value_of(int arc, bool is_forward) const { return arc_value[arc] * (is_forward ? 1 : backward_share); }

  std::vector<double> vertex_value;
  /// The factor, from 1 up, by which a vertex's value exceeds its weight.
  std::vector<double> emphasis;
  std::vector<double> arc_value;
  double backward_share;
  /// For each arc: the price of each of its lanes, and its half of the price of a crossing.
  std::vector<double> lane_price;
  std::vector<double> toll;
  /// For each point that a link runs sideways, at a stiffness of 1.
  double offset_price = 0;
  /// A tree of short and heavy paths from the start.
  std::vector<int> parent_arc;
  std::vector<char> is_escorted;
  /// Must-show vertices first, then the heaviest, each after its ancestors in the tree.
  std::vector<int> order;
  /// How many of them are expected to find room, and the room across that one takes.
  int expected = 0;
  double typical_room = 0;
  /// The arcs among those.
  int expected_arcs = 0;
  /// A value of 1, as a sum of shares of the expected vertex weight and edge weight.
  double unit = 1;
  bool has_wishes = false;
  bool may_fit_whole = false;
  /// Whether every arc is wanted, whatever it crosses and whichever way it runs.
  bool wants_every_arc = false;

 private:
  /// Returns the worth of the expected vertices and of the arcs among them.
  std::pair<double, double> estimate_room(const FlowGraph& graph);
  void value_vertices(const FlowGraph& graph, double vertex_total);
  void value_arcs(const FlowGraph& graph, double arc_total);
};

/// The search does not track which lanes are parallel, and gives them all the gap of parallel ones.
FlowGraph for_search(FlowGraph graph);

/// Proportional to the geometric mean of the shown vertices' and the drawn arcs' weights.
double score_of(const FlowGraph& graph, const Selection& selection);

}  // namespace graphfit::flow
