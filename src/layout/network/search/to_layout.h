#pragma once

#include "layout/network/search/sheet.h"

namespace graphfit::search {

/// A glimpse of a run under way is hasty: it looks for no further edges and vertices.
enum class Finish { kHasty, kThorough };

/// A link of two opposite edges becomes two parallel paths. Its merit is the score, with crossings breaking ties.
Layout to_layout(const Sheet& sheet, Finish care);

}  // namespace graphfit::search
