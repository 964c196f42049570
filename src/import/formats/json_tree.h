#pragma once

#include "import/raw/raw_graph.h"
#include "import/report.h"

namespace graphfit::importing {

/// D3's hierarchy: objects that nest through `children`. Names may repeat, so vertices are numbered.
RawGraph read_json_tree(Source& source, Report& report);

}  // namespace graphfit::importing
