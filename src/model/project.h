#pragma once

#include <memory>

#include "model/drawing.h"
#include "model/edits.h"
#include "model/graph.h"
#include "model/import_report.h"
#include "model/settings/settings.h"

namespace graphfit {

/// All of a user's work, as a value. Copies share the graph and the drawing, so an undo step is cheap.
struct Project {
  std::shared_ptr<const Graph> graph;
  ImportReport report;
  Settings settings;
  Edits edits;
  /// Null until the graph is fitted.
  std::shared_ptr<const Drawing> drawing;
};

}  // namespace graphfit
