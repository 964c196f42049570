#pragma once

#include <memory>

#include "layout/flow/search/plan.h"

namespace graphfit::flow {

/// The problem in one direction and with one number of rows, and a first guess at what that could show.
struct Orientation {
  Orientation(const Problem& problem, Direction direction, int rows);

  FlowGraph graph;
  Appraisal appraisal;
  Plan greedy;
  /// The worth of the greedy plan's vertices and of the arcs among them.
  double estimate = 0;
};

/// The room to plan for between two layers, with an allowance in font sizes for the tracks.
double channel_with(const FlowGraph& graph, double allowance);

/// Each direction that the settings allow, and also folded if the flow is longer than the page. The most promising
/// first. They are on the heap because boards refer to their graphs.
std::vector<std::unique_ptr<Orientation>> orientations_of(const Problem& problem);

}  // namespace graphfit::flow
