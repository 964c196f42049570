#pragma once

#include "layout/flow/arrangement.h"
#include "layout/flow/search/appraisal.h"

namespace graphfit::flow {

/// A channel as the search sees it: its links, and what they cost.
struct Wiring {
  /// Two links that are neighbours from top to bottom change places.
  struct Swap {
    int upper_place;
    /// The arcs that are upper and lower afterwards.
    int upper;
    int lower;
  };

  /// After links were added or removed: finds `swaps`, `by_right` and `tolls`.
  void untangle(const Appraisal& appraisal);
  /// After that, or after slots have moved: finds `ugliness` and `track_room`.
  void measure(const FlowGraph& graph, const Appraisal& appraisal, const Layer& left, const Layer& right);

  Channel links;
  /// One for each crossing. They lead from the order of the links' left ends to that of their right ends.
  std::vector<Swap> swaps;
  /// Indices into `links`, in that last order.
  std::vector<int> by_right;
  double tolls = 0;
  /// The price of offsets and of crowded ports.
  double ugliness = 0;
  /// An estimate of what routing will find.
  double track_room = 0;
  bool is_tangled = false;
  bool is_measured = true;
};

}  // namespace graphfit::flow
