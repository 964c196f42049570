#pragma once

#include <functional>

#include "layout/network/search/moves.h"

namespace graphfit::search {

struct Climate {
  float temperature = 0;
  Prices prices;
};

/// A stretch of the annealing, over which the climate changes gradually.
struct Season {
  Climate first;
  Climate last;
  MoveMix mix;
  /// Moves for each member that is expected to be shown, at normal effort.
  float moves = 0;
};

/// Hot, and blind to the course of edges: chooses members and forms clusters.
Season gathering();
/// With edges as they will be drawn, cooling until little moves.
Season wiring();
/// Cold, with members held at their homes: for what a small change of settings disturbs.
Season mending();
/// Squeezes out the crowding that is left and straightens edges.
Season settling();

/// Raises the price of a crossing above the season's while there are more than the pool aims at.
/// Calls `on_round` with the share of the season that is done.
void anneal(Board& board, Random& random, const Season& season, float effort,
            const std::function<void(float)>& on_round = {});

}  // namespace graphfit::search
