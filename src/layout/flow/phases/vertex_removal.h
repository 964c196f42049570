#pragma once

#include "layout/flow/selection.h"

/// Phase 4. Both steps keep the start, hide what it no longer reaches, and remove a must-show vertex or the path to
/// one only when nothing else is left to remove. With `transfer`, weight is led round each vertex that they choose.
namespace graphfit::flow {

/// From left to right, removes the vertices of least worth / breadth until each layer's boxes fit across the area.
void remove_vertices(FlowGraph& graph, bool transfer, Selection& selection);

/// Removes the layers of least worth / length, the rightmost of equals, until the rest fit along the area with the
/// planned channels between them. No layer is left empty.
void remove_layers(FlowGraph& graph, bool transfer, Selection& selection);

/// What the layers need along the area, with the planned channels between them.
double planned_length(const FlowGraph& graph, const std::vector<std::vector<int>>& members);

}  // namespace graphfit::flow
