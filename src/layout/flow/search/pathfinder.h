#pragma once

#include "layout/flow/search/board.h"

namespace graphfit::flow {

inline constexpr double kUnaffordable = 1e30;

/// What the search adds to the prices just now.
struct Surcharges {
  /// For each crossing, while there are more than the limit allows.
  double crossing = 0;
  /// For the room of a typical box in a layer where others have to go to make it.
  double eviction = 1;
};

/// Finds the cheapest ways for an arc from one of its ends through the layers: by crossings, exactly, and by offsets,
/// nearly. In a channel, the links are a wiring diagram whose faces are swept in time linear in links and crossings.
class Pathfinder {
 public:
  /// The cheapest way into one gap of a layer. A layer of n slots has n + 1 gaps.
  struct Way {
    double price = kUnaffordable;
    double y = 0;
    /// The gap that it takes in the layer before.
    int came_by = 0;
  };

  Pathfinder(Board& board, const Surcharges& surcharges)
      : board_(board), surcharges_(surcharges), ways_(board.layer_count()) {}

  /// Explores from the shown end `from` towards layer `goal`, and stops where all ways cost more than `budget`.
  /// Returns the last layer that has ways.
  int explore(int arc, int from, int goal, double budget, bool may_cross = true);
  /// For a layer that the last exploration reached. Its prices include no lane in that layer.
  const std::vector<Way>& ways(int layer) const { return ways_[layer]; }

  /// Draws an arc between shown vertices in different layers by the cheapest way, unless that costs more than `budget`.
  bool route(int arc, double budget, bool may_cross = true);

  /// The price of the room for a slot in a layer.
  double room_price(int layer, Slot slot) const;

 private:
  struct Face {
    double price;
    int came_by;
  };

  void enter_channel(const Wiring& wiring, int layer, int way, int origin, double lane_price);
  void cross_channel(const Wiring& wiring, int way, double crossing_price);
  double leave_channel(const Wiring& wiring, int layer, int way, int arc, std::optional<double> origin_y);

  Board& board_;
  const Surcharges& surcharges_;
  std::vector<std::vector<Way>> ways_;
  /// One above, between and below the links of the channel that was crossed last.
  std::vector<Face> faces_;
  std::vector<Spot> lanes_;
};

}  // namespace graphfit::flow
