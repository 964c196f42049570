#pragma once

#include <optional>
#include <string>

#include "import/raw/raw_graph.h"

namespace graphfit::importing {

/// gprof2dot and pprof write their measurements into the labels of a DOT graph. If `graph` is such a one, it gets those
/// as weights, its labels become the functions' names and its legend goes. Returns the format's name if so.
std::optional<std::string> read_as_profile(RawGraph& graph);

}  // namespace graphfit::importing
