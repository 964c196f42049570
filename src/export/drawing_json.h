#pragma once

#include <string>

#include "model/drawing.h"

namespace graphfit {

std::string write_drawing_json(const Drawing& drawing);

}  // namespace graphfit
