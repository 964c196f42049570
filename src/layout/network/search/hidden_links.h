#pragma once

#include "base/random.h"
#include "layout/network/search/sheet.h"

namespace graphfit::search {

/// Draws the hidden links between shown members that can be routed, as far as Pool::crossing_aim allows: straight if
/// it can be, else as one curve, else on a detour between the boxes. Only links at the members in Boxes::shown() from
/// `first_shown` on are tried.
void draw_hidden_links(Sheet& sheet, Random& random, size_t first_shown = 0);

}  // namespace graphfit::search
