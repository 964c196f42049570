#pragma once

#include <string>

#include "model/project.h"

namespace graphfit {

/// What was read, as JSON: the counts, the total weights, the import report, the columns and the likely variants.
std::string write_info(const Project& project);

}  // namespace graphfit
