#pragma once

#include "model/drawing.h"
#include "model/graph.h"
#include "project/stored_value.h"

/// Each checks all that the rest of the program takes for granted about its part, and throws InputError.
namespace graphfit {

Graph read_stored_graph(const StoredValue& stored);

Drawing read_stored_drawing(const StoredValue& stored, const Graph& graph);

}  // namespace graphfit
