#pragma once

#include <vector>

#include "import/raw/raw_graph.h"
#include "import/report.h"
#include "model/records.h"

namespace graphfit::importing {

/// Sets the edges and their columns, and frees the files' edges. The records have their names and their direction; the
/// ends of a RawEdge are names, or -1.
void set_edges(Records& records, std::vector<RawGraph>& files, Report& report);

}  // namespace graphfit::importing
