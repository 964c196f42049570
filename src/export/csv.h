#pragma once

#include <string>

#include "model/project.h"

/// Tables for spreadsheets. No cell can be taken for a formula.
namespace graphfit {

/// Every vertex by rank, shown or left out.
std::string write_vertex_csv(const Graph& graph, const Drawing& drawing, const Edits& edits);

/// Every edge, heaviest first, drawn or not. The project must have a drawing.
std::string write_edge_csv(const Project& project);

}  // namespace graphfit
