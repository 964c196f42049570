#pragma once

#include "layout/flow/selection.h"
#include "layout/objective.h"

namespace graphfit::flow {

inline constexpr int kNoArc = -1;

/// The values that the search maximises: the objective's worths, plus premiums for the objective's terms that depend on
/// more than one vertex or arc. The premiums assume that exactly the expected vertices are shown.
struct Appraisal {
  /// Expects as many vertices as the area could hold. Arcs that are `was_drawn` from an earlier layout are preferred
  /// as parents. Keeps a reference to the graph's problem.
  explicit Appraisal(const FlowGraph& graph, const std::vector<char>& was_drawn = {});

  /// Expects the first `count` vertices of the order instead.
  void expect(const FlowGraph& graph, int count);

  /// From now on the vertex and its ancestors are reached by their parent arcs, whichever way those have to run.
  void fix_way_to(const FlowGraph& graph, int vertex);

  /// Whether an arc between these layers is a support: one that, if drawn, lets its target be shown. Following supports
  /// backwards always ends at a root.
  bool supports(int arc, int target, int source_layer, int target_layer) const {
    return has_fixed_way[target] ? parent_arc[target] == arc : source_layer < target_layer;
  }

  /// How many vertices of the order are tried. If rank does not count, a lighter one may take a heavier one's place.
  int pool_size() const {
    return keeps_rank ? expected : std::min(5 * expected / 2 + 20, static_cast<int>(order.size()));
  }

  /// An arc that runs backwards is worth less, but keeps its premium.
  double value_of(int arc, bool is_forward) const { return arc_value[arc] - (is_forward ? 0 : backward_loss[arc]); }

  Objective objective;
  Prices prices;
  /// Includes a premium: the price of the lighter vertices that would be out of rank if this one were hidden.
  std::vector<double> vertex_value;
  /// Includes a premium if the arc is one of the heaviest.
  std::vector<double> arc_value;
  std::vector<double> backward_loss;
  /// For each end of each vertex (see backbone.h), its arcs, heaviest first.
  std::vector<std::vector<int>> arcs_at_end;
  /// For each arc: whether it is a tie among the expected vertices, and whether it is clutter unless it is needed.
  std::vector<char> is_likely_tie;
  std::vector<char> is_slight;
  /// For each arc: the price of each of its lanes.
  std::vector<double> lane_price;
  /// For each point that a link runs sideways, at a stiffness of 1.
  double offset_price = 0;
  /// A tree of short and heavy paths from the roots.
  std::vector<int> parent_arc;
  std::vector<char> has_fixed_way;
  /// Must-show vertices first, then the heaviest, each after its ancestors in the tree.
  std::vector<int> order;
  /// How many of them are expected to find room, and the room across that one takes.
  int expected = 0;
  double typical_room = 0;
  std::vector<char> is_expected;
  /// The arcs among those.
  int expected_arcs = 0;
  bool keeps_rank = false;
  bool has_wishes = false;
  bool may_fit_whole = false;
  /// Whether every arc is wanted, whatever it crosses and whichever way it runs.
  bool wants_every_arc = false;

 private:
  void value_vertices(const FlowGraph& graph);
  void find_likely_ties(const FlowGraph& graph);
  void value_arcs(const FlowGraph& graph);
};

/// Marks the main path, which follows the heaviest ways from the start for as long as one stands out, and makes it
/// stiff. The search does not track which lanes are parallel, and gives them all the gap of parallel ones.
FlowGraph for_search(FlowGraph graph);

/// A copy in which the selection's ties are worth more than all other arcs, for the phases that remove arcs.
FlowGraph with_ties_favoured(FlowGraph graph, const Selection& selection);

}  // namespace graphfit::flow
