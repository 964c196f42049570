#pragma once

#include <span>

#include "import/raw/raw_graph.h"
#include "import/report.h"
#include "model/records.h"

namespace graphfit::importing {

/// Sets labels, weights, sizes, nouns and the columns of vertices. RawVertex::id is a name of the records.
void set_vertex_values(Records& records, std::span<const RawGraph> files, Report& report);

}  // namespace graphfit::importing
