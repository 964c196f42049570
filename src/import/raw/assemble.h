#pragma once

#include <vector>

#include "import/raw/raw_graph.h"
#include "import/report.h"
#include "model/records.h"

namespace graphfit::importing {

/// Joins the files by vertex id into one set of records. Where files disagree about a vertex, the
/// later one counts. `unstated` is the direction of edges about which neither a file nor a setting says anything.
Records assemble(std::vector<RawGraph> files, EdgeDirection unstated, Report& report);

}  // namespace graphfit::importing
