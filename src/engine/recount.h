#pragma once

#include <string>
#include <vector>

#include "model/overview.h"
#include "model/project.h"

/// Filtering and merging a project that is loaded. None of it needs the files.
namespace graphfit {

/// The project with its graph counted as `settings.counting` now says, and with no drawing. Edits follow the vertices
/// that are merged. Throws UsageError for an unknown column, or if nothing is left.
Project recount(Project project);

/// It takes about as long as counting. The columns of the project's own overview are reused.
Overview overview_of(const Project& project);

/// Sentences that say what the project's file would hold of the input, and what not. Cheap.
std::vector<std::string> project_file_contents(const Project& project);

}  // namespace graphfit
