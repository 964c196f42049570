#pragma once

#include "engine/exports.h"

namespace graphfit {

/// write_export for all but the project file. The page's module of exports calls this, to be spared that large writer.
Exported write_drawing_export(const Export& format, const Project& project, const ExportOptions& options);

}  // namespace graphfit
