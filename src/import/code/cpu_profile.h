#pragma once

#include "import/raw/raw_graph.h"
#include "import/report.h"

/// The `.cpuprofile` of Chrome and Node.js: the type Profiler.Profile of the DevTools protocol.
namespace graphfit::importing {

bool is_cpu_profile(std::string_view json);
RawGraph read_cpu_profile(Source& source, Report& report);

}  // namespace graphfit::importing
