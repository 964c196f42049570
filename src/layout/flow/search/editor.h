#pragma once

#include "base/random.h"
#include "layout/flow/search/pathfinder.h"

namespace graphfit::flow {

/// The layers that a vertex may be put into.
struct LayerRange {
  int first = 0;
  int last = 0;
};

/// Changes a board vertex by vertex and arc by arc, each time in the cheapest way. In between, layers may overflow and
/// vertices may lack a support (see Appraisal::supports); repair() mends both.
class Editor {
 public:
  Editor(Board& board, const Surcharges& surcharges, Random& random)
      : board_(board),
        surcharges_(surcharges),
        random_(random),
        paths_(board, surcharges),
        offers_(board.layer_count()) {}

  /// Shows a hidden vertex where it and its arcs gain most, give or take `noise`, and draws the arcs that pay. It gets
  /// a support; so do those of its successors that have lost theirs, where it can be one. False if there is no place.
  bool insert(int vertex, LayerRange range, double noise);
  /// Hides a vertex and its arcs, but not yet those that it supported.
  void lift(int vertex);
  /// Lifts a vertex and, while there are fewer than `most`, those that this leaves without support; parents first.
  std::vector<int> lift_subtree(int vertex, size_t most);

  /// Draws a hidden arc between shown vertices if that pays, or costs at most `allowance`.
  bool draw(int arc, double allowance = 0);
  void undraw(int arc);
  /// Whether the arc is slight, and neither a tie nor its target's only support. It must be short and cross nothing.
  bool is_minor(int arc) const;

  /// Finds new supports for the vertices that have lost theirs or hides them, draws the ties that have gone missing,
  /// and evicts the cheapest boxes and lanes from layers that overflow. False if that is not possible.
  bool repair();
  /// Whether the vertex is shown without a support.
  bool is_orphan(int vertex) const;
  void forget_orphans() { orphans_.clear(); }

  /// Off while an earlier layout is restored, whose ties are to take their old courses.
  bool repairs_ties = true;

 private:
  /// What a vertex would gain in one gap.
  struct Offer {
    double gain = 0;
    /// What its cheapest support costs beyond that support's value.
    double support_loss = kUnaffordable;
  };

  double budget_for(int arc, int source_layer, int target_layer) const;
  void collect_offers(int vertex, int arc, LayerRange range);
  std::optional<std::pair<int, Spot>> best_place(int vertex, LayerRange range, double noise);
  double wished_y(int vertex) const;
  bool find_support(int vertex);
  double loss_of(Slot slot) const;
  void draw_missing_ties();
  bool evict_from(int layer);

  Board& board_;
  const Surcharges& surcharges_;
  Random& random_;
  Pathfinder paths_;
  std::vector<std::vector<Offer>> offers_;
  /// Vertices that may have lost their last support.
  std::vector<int> orphans_;
  std::vector<int> open_arcs_;
};

}  // namespace graphfit::flow
