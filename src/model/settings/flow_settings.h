#pragma once

namespace graphfit {

enum class EdgeStyle { kCurved, kOrthogonal, kOrthogonalShared };
enum class CycleBreaking { kExact, kHeuristic };
enum class Layering { kCoffmanGraham, kListScheduling, kFewestLayers };
enum class CrossingHeuristic { kWeightedExchange, kAdjacentExchange, kMedian };

/// The alternatives in the phases of the layered algorithm. The search heeds only the edge style.
struct FlowSettings {
  static constexpr double kAutoThreshold = -1;

  EdgeStyle edges = EdgeStyle::kCurved;
  double vertex_threshold = kAutoThreshold;
  double edge_threshold = 0;
  CycleBreaking cycle_breaking = CycleBreaking::kExact;
  Layering layering = Layering::kCoffmanGraham;
  bool weight_transfer = true;
  CrossingHeuristic crossing_heuristic = CrossingHeuristic::kWeightedExchange;
  bool reinsertion = true;
  bool operator==(const FlowSettings&) const = default;
};

}  // namespace graphfit
