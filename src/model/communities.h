#pragma once

#include <span>
#include <vector>

#include "model/graph.h"

namespace graphfit {

/// Each vertex's community by the Louvain method (Blondel, Guillaume, Lambiotte and Lefebvre 2008), which raises the
/// modularity greedily. Vertices are visited in their order, so there is no chance in it, and communities are
/// numbered from 0 by their first vertex. The direction of edges does not count.
std::vector<int> find_communities(size_t vertex_count, std::span<const Edge> edges);

/// The graph's communities, of which the lightest join the neighbour that costs least modularity until only `most` are
/// left. Those without neighbours stay as they are, and do not count.
std::vector<int> joined_down_to(int most, const Graph& graph);

}  // namespace graphfit
