#pragma once

#include "layout/network/search/sheet.h"

namespace graphfit::search {

/// A link of two opposite edges becomes two parallel paths. Its merit is the score, with crossings breaking ties.
Layout to_layout(const Sheet& sheet);

}  // namespace graphfit::search
