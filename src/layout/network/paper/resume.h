#pragma once

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// The earlier layout, changed as little as the problem's sizes, area, wishes and limits allow: vertices that are in
/// the way step aside, and go only if they cannot. `selection` is what preprocessing keeps.
Sketch kept_still(const Problem& problem, const Layout& earlier, const std::vector<Body>& selection);

}  // namespace graphfit::paper
