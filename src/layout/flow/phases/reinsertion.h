#pragma once

#include "layout/flow/arrangement.h"

namespace graphfit::flow {

/// Phase 7. Puts back vertices of `preprocessed` that were removed, greatest worth / breadth first, each into the
/// leftmost layer after a shown predecessor that has room for it and for the lanes of the arc from there. Its other
/// arcs follow where their lanes have room, and a bypass that stood for it goes. Makes no layer overflow, and the
/// layers no longer than the area. The layers then want reordering.
void reinsert_vertices(const FlowGraph& graph, const Selection& preprocessed, Arrangement& arrangement);

}  // namespace graphfit::flow
