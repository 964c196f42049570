#pragma once

#include "app/state/figure.h"

namespace graphfit {

/// The counts that a Detail slider runs over. At its top end it stands for no limit.
struct CountRange {
  int least = 1;
  int most = 1;

  /// From 0 to 1. Small counts get more of the track, since one more matters more there.
  double position_of(int limit) const;
  int limit_at(double position) const;
  /// `steps` counts further, within the range.
  int limit_after(int limit, int steps) const;
  /// `limit`, or a stage on the way up to it from `shown`. A layout starts anew if it is to show more than twice as
  /// many as before, so a fast drag goes up in stages.
  int next_towards(int limit, int shown) const;
};

/// Remembers how much fits on the page, which a figure with a limit no longer tells.
class DetailRanges {
 public:
  /// To be called with each final figure.
  void learn_from(const Figure& figure);

  const CountRange& vertices() const { return vertices_; }
  const CountRange& edges() const { return edges_; }

 private:
  CountRange vertices_;
  CountRange edges_;
  /// The page and graph for which the ranges hold.
  const Graph* graph_ = nullptr;
  PageSettings page_;
  LabelSettings labels_;
  int vertices_with_most_edges_ = 0;
};

}  // namespace graphfit
