#pragma once

#include <string>
#include <vector>

#include "app/state/graph_index.h"
#include "model/project.h"

/// A line for each compared group, such as "class = A: 12 (40% of its students)", and for two groups one for the
/// change.
namespace graphfit {

std::vector<std::string> vertex_in_groups(const Project& drawn, const GraphIndex& index, const DrawnVertex& vertex);

/// None for a bypass.
std::vector<std::string> edge_in_groups(const Project& drawn, const GraphIndex& index, const DrawnEdge& edge);

}  // namespace graphfit
