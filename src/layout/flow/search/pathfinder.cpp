#include "layout/flow/search/pathfinder.h"

#include "layout/flow/phases/coordinates.h"
#include "layout/flow/phases/gaps.h"

namespace graphfit::flow {
namespace {

constexpr int kRightwards = 1;
constexpr int kNoOrigin = -1;

/// The slot of the link at this place from the top, at the channel's left side or its right.
int slot_at(const Wiring& wiring, bool is_left, int place) {
  return is_left ? wiring.links[place].left : wiring.links[wiring.by_right[place]].right;
}

/// The first and the last face that touch a slot.
std::pair<int, int> faces_at(const Wiring& wiring, bool is_left, int slot) {
  const int links = static_cast<int>(wiring.links.size());
  int first = 0;
  while (first < links && slot_at(wiring, is_left, first) < slot) ++first;
  int last = first;
  while (last < links && slot_at(wiring, is_left, last) == slot) ++last;
  return {first, last};
}

}  // namespace

int Pathfinder::explore(int arc, int from, int goal, double budget, bool may_cross) {
  const int first = board_.layer_of(from);
  const int way = goal > first ? kRightwards : -kRightwards;
  const int origin = board_.index_of(from, first);
  const double crossing = may_cross ? board_.appraisal().prices.crossing + surcharges_.crossing : kUnaffordable;
  double cheapest = 0;
  for (int layer = first; layer != goal; layer += way) {
    const bool is_first = layer == first;
    const double lane_price = is_first ? 0 : board_.appraisal().lane_price[arc] + room_price(layer, Slot::lane(arc));
    if (cheapest + lane_price > budget) return layer;
    const Wiring& wiring = board_.wiring(std::min(layer, layer + way));
    enter_channel(wiring, layer, way, is_first ? origin : kNoOrigin, lane_price);
    cross_channel(wiring, way, crossing);
    cheapest = leave_channel(wiring, layer + way, way, arc,
                             is_first ? std::optional(board_.layer(first)[origin].y) : std::nullopt);
    board_.work += 2 * std::ssize(wiring.links) + std::ssize(wiring.swaps) + std::ssize(board_.layer(layer + way)) + 10;
  }
  return goal;
}

void Pathfinder::enter_channel(const Wiring& wiring, int layer, int way, int origin, double lane_price) {
  const bool is_left = way == kRightwards;
  const int links = static_cast<int>(wiring.links.size());
  faces_.assign(links + 1, {kUnaffordable, 0});
  if (origin != kNoOrigin) {
    const auto [first, last] = faces_at(wiring, is_left, origin);
    std::fill(faces_.begin() + first, faces_.begin() + last + 1, Face{0, 0});
    return;
  }
  for (int gap = 0, face = 0; gap < std::ssize(ways_[layer]); ++gap) {
    while (face < links && slot_at(wiring, is_left, face) < gap) ++face;
    const double price = ways_[layer][gap].price + lane_price;
    if (price < faces_[face].price) faces_[face] = {price, gap};
  }
}

void Pathfinder::cross_channel(const Wiring& wiring, int way, double crossing_price) {
  const int links = static_cast<int>(wiring.links.size());
  const auto step = [&](int from, int to) {
    const double price = faces_[from].price + crossing_price;
    if (price < faces_[to].price) faces_[to] = {price, faces_[from].came_by};
  };
  for (int place = 0; place < links; ++place) step(place, place + 1);
  for (int place = links - 1; place >= 0; --place) step(place + 1, place);
  // Where two links cross, the face between them ends and a new one begins.
  for (size_t i = 0; i < wiring.swaps.size(); ++i) {
    const int place = wiring.swaps[way == kRightwards ? i : wiring.swaps.size() - 1 - i].upper_place;
    faces_[place + 1].price = kUnaffordable;
    step(place, place + 1);
    step(place + 2, place + 1);
  }
}

double Pathfinder::leave_channel(const Wiring& wiring, int layer, int way, int arc, std::optional<double> origin_y) {
  const bool is_left = way != kRightwards;
  const int links = static_cast<int>(wiring.links.size());
  const FlowGraph& graph = board_.graph();
  const double price_per_point = board_.appraisal().offset_price * stiffness(graph, arc, {}, {});
  const Layer& slots = board_.layer(layer);
  std::vector<Way>& ways = ways_[layer];
  ways.resize(slots.size() + 1);
  double cheapest = kUnaffordable;
  for (int gap = 0, face = 0; gap < std::ssize(ways); ++gap) {
    while (face < links && slot_at(wiring, is_left, face) < gap) ++face;
    const double from_y = origin_y ? *origin_y : ways_[layer - way][faces_[face].came_by].y;
    const auto [low, high] = room_in_gap(graph, slots, gap, Slot::lane(arc));
    const double y = low > high ? (low + high) / 2 : std::clamp(from_y, low, high);
    ways[gap] = {faces_[face].price + price_per_point * std::abs(y - from_y), y, faces_[face].came_by};
    cheapest = std::min(cheapest, ways[gap].price);
  }
  return cheapest;
}

bool Pathfinder::route(int arc, double budget, bool may_cross) {
  const Arc& ends = board_.graph().arcs[arc];
  const auto [first, last] = span_of(ends, board_.arrangement());
  const int left_end = board_.layer_of(ends.source) == first ? ends.source : ends.target;
  if (explore(arc, left_end, last, budget, may_cross) != last) return false;

  const int goal = board_.index_of(ends.other_end(left_end), last);
  const double price_per_point = board_.appraisal().offset_price * stiffness(board_.graph(), arc, {}, {});
  const auto [top_face, bottom_face] = faces_at(board_.wiring(last - 1), false, goal);
  Face best{kUnaffordable, 0};
  for (int face = top_face; face <= bottom_face; ++face) {
    const double from_y = last == first + 1 ? board_.y_of(left_end) : ways_[last - 1][faces_[face].came_by].y;
    const double price = faces_[face].price + price_per_point * std::abs(board_.layer(last)[goal].y - from_y);
    if (price < best.price) best = {price, faces_[face].came_by};
  }
  if (best.price > budget) return false;
  lanes_.resize(last - first - 1);
  for (int layer = last - 1, gap = best.came_by; layer > first; gap = ways_[layer--][gap].came_by) {
    lanes_[layer - first - 1] = {gap, ways_[layer][gap].y};
  }
  board_.add_arc(arc, lanes_);
  return true;
}

double Pathfinder::room_price(int layer, Slot slot) const {
  const FlowGraph& graph = board_.graph();
  const double gap = slot.is_lane() ? graph.spacing.between_lanes : graph.spacing.between_boxes;
  const double lacking = breadth_of(graph, slot) + gap - board_.free_room(layer);
  if (lacking <= 0 || board_.layer(layer).empty()) return 0;
  return surcharges_.eviction * std::max(0.5, lacking / board_.appraisal().typical_room);
}

}  // namespace graphfit::flow
