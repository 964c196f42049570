#pragma once

#include <span>
#include <string>
#include <vector>

#include "model/clusters.h"
#include "model/drawing.h"
#include "model/edits.h"

namespace graphfit {

/// The clusters that have a colour and a member among these vertices of the graph. One that the user has not named is
/// called by its attribute's value, or else after its heaviest members.
std::vector<NamedCluster> named_clusters(const Graph& graph, const Edits& edits, const std::string& by,
                                         const Clusters& clusters, std::span<const int> vertices);

/// Gives the drawing's vertices their clusters, and the clusters their names.
void assign_clusters(Drawing& drawing, const Graph& graph, const Edits& edits, const std::string& by,
                     const Clusters& clusters);

}  // namespace graphfit
