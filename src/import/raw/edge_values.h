#pragma once

#include <vector>

#include "import/raw/raw_graph.h"
#include "import/report.h"
#include "model/graph.h"

namespace graphfit::importing {

/// Sets the edges with their signs and times, and the loops, and frees the files' edges. The graph has its vertices and
/// its direction; the ends of a RawEdge are indices into its vertices, or -1. `stated` is what the input says.
void set_edges(Graph& graph, std::vector<RawGraph>& files, EdgeDirection stated, Report& report);

}  // namespace graphfit::importing
