#pragma once

#include <string>

#include "model/project.h"

namespace graphfit {

/// The project must have a drawing.
std::string write_drawing_json(const Project& project);

}  // namespace graphfit
