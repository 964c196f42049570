#pragma once

#include "layout/flow/arrangement.h"
#include "layout/flow/search/appraisal.h"

namespace graphfit::flow {

/// A channel as the search sees it: its links, and what they cost.
struct Wiring {
  /// Once the swaps are found, and after slots have moved: finds `shape_price` and `track_room`.
  void measure(const FlowGraph& graph, const Appraisal& appraisal, const Layer& left, const Layer& right);

  Channel links;
  /// As find_swaps() gives them, unless `has_stale_swaps`.
  std::vector<Swap> swaps;
  std::vector<int> by_right;
  /// The price of offsets and of crowded ports.
  double shape_price = 0;
  /// An estimate of what routing will find.
  double track_room = 0;
  bool has_stale_swaps = false;
  bool is_measured = true;
};

}  // namespace graphfit::flow
