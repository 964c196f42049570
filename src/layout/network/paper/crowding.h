#pragma once

#include <utility>

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// The pairs of bodies whose boxes are nearer than l_adj if a link joins them, or than l_nadj if none does.
std::vector<std::pair<int, int>> crowded_pairs(const Sketch& sketch, const LayoutSettings& settings);

/// For each link, whether its ends would be too near each other without it.
std::vector<bool> tight_links(const Sketch& sketch, const LayoutSettings& settings);

/// Removes one body of each crowded pair: a free one before a must-show before a pinned one, and else the lighter.
void remove_crowded(Sketch& sketch, const LayoutSettings& settings);

}  // namespace graphfit::paper
