#pragma once

#include "layout/flow/arrangement.h"

namespace graphfit::flow {

/// Phases 9 to 11, which both methods end with. Only the routes tell how much room the tracks take and which edges
/// really cross, so it removes a little more, and repeats, until the layout is valid.
Layout finish(const FlowGraph& graph, Arrangement arrangement);

/// The layout's score from 0 to 100, after the wishes that it meets.
double merit_of(const Problem& problem, const Layout& layout);

/// What the arrangement's merit would be if finish() had to remove nothing. Pins are not counted.
double most_merit_of(const FlowGraph& graph, const Arrangement& arrangement);

/// Takes `found` if it is the first or has more merit.
void keep_better(std::optional<Layout>& best, Layout found);

}  // namespace graphfit::flow
