#pragma once

#include <string>

#include "model/drawing.h"
#include "model/edits.h"
#include "model/graph.h"

namespace graphfit {

/// Every vertex by rank, shown or left out. No cell can be taken for a formula.
std::string write_vertex_csv(const Graph& graph, const Drawing& drawing, const Edits& edits);

}  // namespace graphfit
