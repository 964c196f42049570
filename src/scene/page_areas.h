#pragma once

#include "model/graph.h"
#include "model/settings/settings.h"

namespace graphfit {

/// What the margins, title, legend and caption leave for the drawing. Throws UsageError if that is nothing.
Box drawing_area(const Graph& graph, const Settings& settings);

}  // namespace graphfit
