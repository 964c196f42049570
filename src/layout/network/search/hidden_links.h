#pragma once

#include "base/random.h"
#include "layout/network/search/sheet.h"

namespace graphfit::search {

/// Draws the hidden links between shown members that can be routed, most valuable first, while the crossings per drawn
/// link stay within Pool::crossing_aim: straight if it can be, else as one curve, else on a detour between the boxes.
/// `diligence`, up to 1, scales how many links it tries.
void draw_hidden_links(Sheet& sheet, Random& random, float crossing_price, float diligence);

}  // namespace graphfit::search
