#pragma once

#include "base/random.h"
#include "layout/network/search/board.h"

namespace graphfit::search {

/// Ends all crowding. Of two boxes that are too near, the lesser is taken off. Each member that is then missing and not
/// Standing::kFree is put back where it costs least, and displaces only lesser ones.
void separate(Board& board, Random& random);

}  // namespace graphfit::search
