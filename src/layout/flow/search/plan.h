#pragma once

#include "base/random.h"
#include "layout/flow/search/appraisal.h"

namespace graphfit::flow {

/// A tree of vertices from each root, each in a later layer than its parent. Their sizes add up to what fits the area.
struct Plan {
  std::vector<int> layer_of;
  /// kNoArc for roots and for hidden vertices.
  std::vector<int> parent_arc;
  /// Lower is better.
  double energy = 0;
};

/// Chooses vertices and layers without ordering them, which is cheap enough to move whole subtrees to where there is
/// room. Grows the tree greedily and anneals it for `steps`. `channel` is the room to leave between layers.
Plan plan_layers(const FlowGraph& graph, const Appraisal& appraisal, double channel, int steps, Random& random);

}  // namespace graphfit::flow
