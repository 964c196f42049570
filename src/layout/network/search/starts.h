#pragma once

#include "base/random.h"
#include "layout/network/search/board.h"

namespace graphfit::search {

/// A board whose members follow the shape of the graph and fill the page evenly. It draws no links yet.
Board fresh_board(const Subgraph& graph, const Tuning& tuning, Random& random);

/// A board that shows as much of the layout as still holds, with new members beside their neighbours. The members pay
/// for leaving their places: nothing if `hold` is 0, else by the distance, and
/// `hold` times a price for leaving at all.
Board board_from(const Layout& layout, float hold, const Subgraph& graph, const Tuning& tuning, Random& random);

}  // namespace graphfit::search
