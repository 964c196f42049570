#pragma once

#include "base/random.h"
#include "layout/network/search/board.h"

namespace graphfit::search {

/// A board whose members follow the shape of the graph and fill the page evenly. It draws no links yet.
Board fresh_board(const Subgraph& graph, const Tuning& tuning, Random& random);

/// A board that shows as much of the layout as still holds, with new members beside their neighbours. If it is to
/// `keep_still`, the members pay for leaving their places. After `attempt` 0, the new members are those that found no
/// room before: they stay wherever there is some.
Board board_from(const Layout& layout, bool keep_still, int attempt, const Subgraph& graph, const Tuning& tuning,
                 Random& random);

}  // namespace graphfit::search
