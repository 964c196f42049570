#pragma once

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// The earlier layout, changed as little as the problem's sizes, area and wishes allow: vertices that are in the way
/// step aside, and go only if they cannot.
Sketch kept_still(const Problem& problem, const Layout& earlier);

}  // namespace graphfit::paper
