#pragma once

#include "layout/network/search/sheet.h"

namespace graphfit::search {

/// A glimpse of a run under way is hasty: it looks for no further edges and vertices.
enum class Finish { kHasty, kThorough };

/// The score, with granted wishes above it and crossings breaking ties.
double merit_of(const Layout& layout, const Problem& problem, size_t crossings);

/// A link of two opposite edges becomes two parallel paths.
Layout to_layout(const Sheet& sheet, Finish care);

}  // namespace graphfit::search
