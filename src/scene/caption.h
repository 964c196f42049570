#pragma once

#include <string>

#include "model/drawing.h"

namespace graphfit {

/// The share of weight, such as `63%`. Rounding never claims all, or nothing, where that is not so.
std::string format_percent(const Share& share);

/// "Showing 173 of 742 vertices (63% of weight) and 303 of 1,747 edges (35%)", and how many edges are hidden.
std::string caption(const Summary& summary);

/// "173 of 742 vertices, 303 of 1,747 edges."
std::string short_caption(const Summary& summary);

}  // namespace graphfit
