#pragma once

#include <span>

#include "import/raw/raw_graph.h"
#include "import/report.h"
#include "model/graph.h"

namespace graphfit::importing {

/// Sets labels, weights, sizes, attributes, nouns and what traces tell. The graph has its edges, and RawVertex::id is
/// an index into its vertices.
void set_vertex_values(Graph& graph, std::span<const RawGraph> files, Report& report);

}  // namespace graphfit::importing
