#pragma once

namespace graphfit::paper {

/// What one run has removed, by cause. Edges that go with a vertex are not counted.
struct Removals {
  int vertices_by_preprocessing = 0;
  int vertices_by_stress = 0;
  /// The last resort: the lighter of two that are still too close, or one that is in a must-show vertex's way.
  int vertices_by_weight = 0;
  int edges_by_stress = 0;
  /// After the last step of the frame: for running through a label, or to meet the limit on crossings.
  int edges_in_routing = 0;
};

}  // namespace graphfit::paper
