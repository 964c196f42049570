#pragma once

#include <utility>

#include "layout/network/paper/sketch.h"

namespace graphfit::paper {

/// The pairs of bodies whose boxes are nearer than l_adj if a link joins them, or than l_nadj if none does.
std::vector<std::pair<int, int>> crowded_pairs(const Sketch& sketch, const LayoutSettings& settings);

/// For each link, whether it should go last: it is asked for, or its ends would be too near each other without it.
std::vector<bool> spared_links(const Sketch& sketch, const LayoutSettings& settings);

/// Moves the two bodies of each crowded pair just far enough apart, within the frame, over and over.
void nudge_apart(Sketch& sketch, const Box& frame, const LayoutSettings& settings);

/// Removes one body of each crowded pair: a free one before a must-show before a pinned one, and else the lighter.
void remove_crowded(Sketch& sketch, const LayoutSettings& settings);

}  // namespace graphfit::paper
