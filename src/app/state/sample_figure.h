#pragma once

#include "app/state/figure.h"

namespace graphfit {

/// A few vertices, taken through every step that lies between a Worker's messages and the sheet.
std::shared_ptr<const Figure> sample_figure();

}  // namespace graphfit
