#include "layout/network/search/detour.h"

#include <queue>

namespace graphfit::search {
namespace {

/// In pitches: the longest straight part between two bends. It reaches past the nearest boxes, and keeps the search
/// small.
constexpr float kLongestLeg = 2.5F;
/// The cosine of the sharpest bend.
constexpr float kSharpestBend = 0.1F;
/// Waypoints lie this many clearances from a corner: room for a thin edge, and for a second beside it.
constexpr std::array<float, 2> kRings = {2.15F, 5};
constexpr int kStart = -1;
constexpr int kGoal = -2;

/// Where a line from `outside` meets the box, aiming at its nearest part or, for `inwards` near 1, at its centre.
Spot port_towards(const Rect& box, Spot outside, float inwards, float aim_share) {
  const Spot range = aim_range(box, aim_share);
  const Spot offset = outside - box.center;
  return exit_spot(box, box.center + Spot{limited(offset.x, range.x), limited(offset.y, range.y)} * (1 - inwards),
                   outside);
}

}  // namespace

/// One straight part of a way, which ends at a waypoint or at the goal.
struct Detours::Leg {
  Stroke stroke;
  int waypoint = kGoal;
  int previous = kStart;
  int bends = 0;
  /// Up to its end; until it is checked, without its own crossings.
  int crossings = 0;
  float length = 0;
  bool checked = false;
};

class Detours::Search {
 public:
  Search(Detours& detours, int link, const DetourLimits& limits)
      : detours_(detours),
        board_(*detours.board_),
        graph_(board_.graph()),
        link_(link),
        limits_(limits),
        a_(board_.boxes.at(graph_.links[link].a)),
        b_(board_.boxes.at(graph_.links[link].b)),
        apart_(distance(a_, b_) + graph_.gap) {}

  std::vector<Spot> run() {
    leave_start();
    while (!queue_.empty() && legs_.size() < limits_.legs) {
      const int index = queue_.top().second;
      queue_.pop();
      if (is_visited(legs_[index].waypoint) || !check(index)) continue;
      if (legs_[index].waypoint == kGoal) return polyline_to(index);
      go_on_from(index);
    }
    return {};
  }

 private:
  bool is_visited(int waypoint) const {
    return waypoint != kGoal && detours_.waypoints_[waypoint].visited_in == detours_.searches_;
  }

  /// The least that a way on from this leg can cost.
  float price_of(const Leg& leg) const {
    const float total = leg.length + distance({leg.stroke.to, {}}, b_);
    return board_.price_of(link_, {total, std::max(0.0F, total - apart_), leg.bends, leg.crossings});
  }

  void enqueue(int index) { queue_.emplace(price_of(legs_[index]), index); }

  void offer(int previous, const Stroke& stroke, int waypoint) {
    const Spot heading = stroke.to - stroke.from;
    const float span = length(heading);
    Leg leg{stroke, waypoint, previous, waypoint == kGoal ? 0 : 1, 0, span};
    if (previous != kStart) {
      const Leg& before = legs_[previous];
      const Spot arriving = before.stroke.to - before.stroke.from;
      if (dot(arriving, heading) < kSharpestBend * length(arriving) * span) return;
      leg.bends += before.bends;
      leg.crossings = before.crossings;
      leg.length += before.length;
    }
    if (span < 3 * graph_.clearance || leg.bends > limits_.bends || price_of(leg) > limits_.price) return;
    legs_.push_back(leg);
    enqueue(static_cast<int>(legs_.size()) - 1);
  }

  /// Legs are checked only when they leave the queue, as most never do. One that crosses others is queued again at its
  /// true price.
  bool check(int index) {
    Leg& leg = legs_[index];
    if (leg.checked) return true;
    leg.checked = true;
    const float margin = graph_.links[link_].radius + graph_.clearance;
    if (leg.previous != kStart && enters(leg.stroke, a_.grown(margin))) return false;
    if (leg.waypoint != kGoal && enters(leg.stroke, b_.grown(margin))) return false;
    const Fans fans = graph_.links[link_].fans;
    const int crossings = board_.links.crossings_of(
        link_, leg.stroke, board_.boxes, {leg.previous == kStart ? fans.from : 0, leg.waypoint == kGoal ? fans.to : 0});
    if (crossings == DrawnLinks::kBlocked || leg.crossings + crossings > limits_.crossings) return false;
    leg.crossings += crossings;
    if (crossings > 0 && price_of(leg) <= limits_.price) enqueue(index);
    return crossings == 0;
  }

  void leave_start() {
    for (const int waypoint : detours_.index_.near(a_.grown(kLongestLeg * graph_.pitch))) {
      const Spot spot = detours_.waypoints_[waypoint].spot;
      for (const float inwards : {0.1F, 0.6F}) {
        const Spot port = port_towards(a_, spot, inwards, graph_.aim_share);
        if (!grazes(a_, port, spot - port)) offer(kStart, {port, spot}, waypoint);
      }
    }
  }

  void go_on_from(int index) {
    const int waypoint = legs_[index].waypoint;
    const Spot spot = legs_[index].stroke.to;
    detours_.waypoints_[waypoint].visited_in = detours_.searches_;
    for (const float inwards : {0.1F, 0.6F}) {
      const Spot port = port_towards(b_, spot, inwards, graph_.aim_share);
      if (!grazes(b_, port, spot - port)) offer(index, {spot, port}, kGoal);
    }
    if (legs_[index].bends == limits_.bends) return;
    for (const int next : detours_.in_sight_of(waypoint)) {
      if (!is_visited(next)) offer(index, {spot, detours_.waypoints_[next].spot}, next);
    }
  }

  std::vector<Spot> polyline_to(int index) const {
    std::vector<Spot> spots = {legs_[index].stroke.to};
    for (; index != kStart; index = legs_[index].previous) spots.push_back(legs_[index].stroke.from);
    std::reverse(spots.begin(), spots.end());
    return spots;
  }

  Detours& detours_;
  const Board& board_;
  const Subgraph& graph_;
  int link_;
  DetourLimits limits_;
  Rect a_;
  Rect b_;
  /// About the length of a straight way, whose ends are seldom the nearest points.
  float apart_;
  std::vector<Leg> legs_;
  std::priority_queue<std::pair<float, int>, std::vector<std::pair<float, int>>, std::greater<>> queue_;
};

Detours::Detours(const Board& board) : board_(&board), index_(board.graph().area, 0) {
  for (int member = 0; member < board.graph().size(); ++member) add_waypoints_around(board.boxes.at(member));
  index_.reserve(static_cast<int>(waypoints_.size()));
  for (int waypoint = 0; waypoint < std::ssize(waypoints_); ++waypoint) {
    index_.file(waypoint, {waypoints_[waypoint].spot, {}});
    index_.set_present(waypoint, true);
  }
}

void Detours::add_waypoints_around(const Rect& box) {
  const Subgraph& graph = board_->graph();
  for (const float ring : kRings) {
    const Spot reach =
        box.grown(ring * graph.clearance + static_cast<float>(graph.objective().comfortable_gap() - graph.gap) / 8)
            .half;
    for (const Spot corner : {reach, Spot{-reach.x, reach.y}, Spot{reach.x, -reach.y}, reach * -1}) {
      const Spot spot = box.center + corner;
      const bool free = !board_->boxes.blocks({spot, spot + Spot{0.01F, 0}}, 1.5F * graph.clearance, -1, -1);
      if (free && graph.area.grown(-graph.clearance).contains(spot)) waypoints_.push_back({spot});
    }
  }
}

const std::vector<int>& Detours::in_sight_of(int waypoint) {
  Waypoint& from = waypoints_[waypoint];
  if (from.in_sight) return *from.in_sight;
  const Subgraph& graph = board_->graph();
  std::vector<int>& in_sight = from.in_sight.emplace();
  for (const int other : index_.near(Rect{from.spot, {}}.grown(kLongestLeg * graph.pitch))) {
    if (other != waypoint && !board_->boxes.blocks({from.spot, waypoints_[other].spot}, 1.2F * graph.clearance, -1, -1))
      in_sight.push_back(other);
  }
  return in_sight;
}

std::vector<Spot> Detours::find(int link, const DetourLimits& limits) {
  ++searches_;
  return Search(*this, link, limits).run();
}

Path rounded(const std::vector<Spot>& polyline, float roundness, bool through_corners) {
  const size_t last = polyline.size() - 1;
  const auto leg_reach = [&](const std::vector<Spot>& spots, size_t corner, size_t towards) {
    const Spot along = spots[towards] - spots[corner];
    return along * (towards == 0 || towards == last ? 0.95F : 0.495F);
  };
  const auto reaches = [&](const std::vector<Spot>& spots, size_t corner) {
    const Spot back = leg_reach(spots, corner, corner - 1);
    const Spot on = leg_reach(spots, corner, corner + 1);
    const float most = roundness * std::min(std::max(length(back), length(on)), 3 * std::min(length(back), length(on)));
    return std::pair(back * std::min(1.0F, most / length(back)), on * std::min(1.0F, most / length(on)));
  };
  std::vector<Spot> corners = polyline;
  for (size_t corner = 1; through_corners && corner < last; ++corner) {
    const auto [back, on] = reaches(polyline, corner);
    const Spot inwards = unit(back) + unit(on);
    corners[corner] = polyline[corner] - inwards * (0.2F * std::sqrt(length(back) * length(on)));
  }
  Path path{point_of(polyline[0]), {}};
  for (size_t corner = 1; corner < last; ++corner) {
    const auto [back, on] = reaches(corners, corner);
    path.line_to(point_of(corners[corner] + back));
    path.quadratic_to(point_of(corners[corner]), point_of(corners[corner] + on));
  }
  path.line_to(point_of(polyline[last]));
  return path;
}

}  // namespace graphfit::search
