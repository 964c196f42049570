#pragma once

#include "layout/network/search/sheet.h"

namespace graphfit::search {

struct DetourLimits {
  int bends = 0;
  int crossings = 0;
  float length = 0;
  /// The search gives up when it has looked at so many straight parts.
  size_t legs = 0;
};

/// Finds ways between the boxes for links that no straight line or single curve can take: A* (Hart, Nilsson, Raphael
/// 1968) over spots beside the boxes' corners, which charges for length, bends and crossings.
class Detours {
 public:
  /// No box may be placed while this is in use. Links should come widest first.
  explicit Detours(const Sheet& sheet);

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

  const Sheet* sheet_;
  std::vector<Waypoint> waypoints_;
  BoxIndex index_;
  int searches_ = 0;
};

/// The polyline with round corners. At `roundness` 1 the curves meet each other; near 0 they are tight.
/// A curve cuts its corner; with `through_corners` it swings out instead, to pass about where the polyline did.
Path rounded(const std::vector<Spot>& polyline, float roundness, bool through_corners);

}  // namespace graphfit::search
