#pragma once

#include <string>

#include "model/project.h"

namespace graphfit {

/// What was read, as JSON: the counts, the total weights and the import report.
std::string write_info(const Project& project);

}  // namespace graphfit
