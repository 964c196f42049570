#pragma once

#include "layout/network/search/board.h"

namespace graphfit::search {

struct DetourLimits {
  int bends = 0;
  int crossings = 0;
  float price = 0;
  /// The search gives up when it has looked at so many straight parts.
  size_t legs = 0;
};

/// Finds ways between the boxes for links that no straight line or single curve can take: A* (Hart, Nilsson, Raphael
/// 1968) over spots beside the boxes' corners, by the board's prices.
class Detours {
 public:
  /// No box may move while this is in use.
  explicit Detours(const Board& board);

  /// A polyline from the border of the link's a to that of its b, or nothing.
  std::vector<Spot> find(int link, const DetourLimits& limits);

 private:
  struct Waypoint {
    Spot spot;
    /// The waypoints that no box hides from it; listed on the first visit.
    std::optional<std::vector<int>> in_sight;
    int visited_in = 0;
  };
  struct Leg;
  class Search;

  void add_waypoints_around(const Rect& box);
  const std::vector<int>& in_sight_of(int waypoint);

  const Board* board_;
  std::vector<Waypoint> waypoints_;
  BoxIndex index_;
  int searches_ = 0;
};

/// The polyline with round corners. At `roundness` 1 the curves meet each other; near 0 they are tight.
/// A curve cuts its corner; with `through_corners` it swings out instead, to pass about where the polyline did.
Path rounded(const std::vector<Spot>& polyline, float roundness, bool through_corners);

}  // namespace graphfit::search
