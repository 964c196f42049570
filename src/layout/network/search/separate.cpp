#include "layout/network/search/separate.h"

namespace graphfit::search {
namespace {

constexpr int kPlacesTried = 3000;
constexpr int kRoutesTried = 20;
constexpr float kImpossible = 1e30F;

bool is_lesser(const Pool& pool, int a, int b) {
  const Member& first = pool.members[a];
  const Member& second = pool.members[b];
  return first.standing != second.standing ? first.standing < second.standing : first.candidate > second.candidate;
}

std::vector<int> greatest_first(const Pool& pool, std::vector<int> members) {
  std::sort(members.begin(), members.end(), [&pool](int a, int b) { return is_lesser(pool, b, a); });
  return members;
}

/// Two boxes may be nearer than others only along a drawn link, so this draws theirs if it must.
bool may_stand(Board& board, Random& random, int a, int b) {
  const Pool& pool = board.pool();
  const float apart = distance(board.boxes.at(a), board.boxes.at(b)) + kGapTolerance;
  const Neighbours neighbours = pool.neighbours(a);
  const int* found = std::find(neighbours.members, neighbours.members + neighbours.count, b);
  if (found == neighbours.members + neighbours.count) return apart >= pool.other_gap;
  const int link = neighbours.links[found - neighbours.members];
  if (apart < pool.linked_gap) {
    if (apart >= pool.other_gap && board.wires.is_drawn(link)) board.try_hiding(link, -kImpossible);
    return apart >= pool.other_gap;
  }
  for (int tries = 0; tries < kRoutesTried && apart < pool.other_gap && !board.wires.is_drawn(link); ++tries) {
    board.try_route(link, tries == 0 ? Route{} : board.any_route(link, random, false), -1e3F);
  }
  return apart >= pool.other_gap || board.wires.is_drawn(link);
}

/// Whether it took any off.
bool take_off_crowded(Board& board, Random& random) {
  const Pool& pool = board.pool();
  bool changed = false;
  for (const int member : greatest_first(pool, board.boxes.shown())) {
    if (!board.boxes.is_shown(member)) continue;
    const std::span<const int> near = board.boxes.near(board.boxes.at(member).grown(pool.widest_gap()));
    for (const int other : std::vector<int>(near.begin(), near.end())) {
      if (!is_lesser(pool, other, member) || may_stand(board, random, member, other)) continue;
      board.force({other, Boxes::kAway});
      changed = true;
    }
  }
  return changed;
}

std::vector<int> in_the_way(const Board& board, const Rect& box) {
  std::vector<int> members;
  for (const int other : board.boxes.near(box.grown(board.pool().widest_gap()))) {
    if (distance(box, board.boxes.at(other)) < board.pool().widest_gap()) members.push_back(other);
  }
  return members;
}

float cost_of_place(const Board& board, int member, const Rect& box) {
  const Pool& pool = board.pool();
  float cost = 0;
  for (const int other : in_the_way(board, box)) {
    if (!is_lesser(pool, other, member)) return kImpossible;
    const float worth = pool.members[other].value + pool.masses[other];
    cost += pool.members[other].standing == Standing::kFree ? worth : 100 + worth;
  }
  std::vector<int> covered;
  board.wires.ink().find_entering(box.grown(pool.clearance), covered);
  for (const int link : covered) cost += pool.links[link].value;
  return cost;
}

void put_back(Board& board, Random& random, int member, Spot wished) {
  const Pool& pool = board.pool();
  const Spot half = pool.members[member].half;
  Spot best = Boxes::kAway;
  float least = kImpossible;
  for (int tries = 0; tries < kPlacesTried; ++tries) {
    const float reach = static_cast<float>(tries * tries) * (2.0F / (kPlacesTried * kPlacesTried));
    const Spot center = pushed_into(pool.area, wished + within(random, pool.area.half * reach), half);
    const float straying = pool.members[member].pull * pool.masses[member] * length(center - wished) / pool.pitch;
    if (straying >= least) continue;
    const float cost = straying + cost_of_place(board, member, {center, half});
    best = cost < least ? center : best;
    least = std::min(least, cost);
  }
  if (best == Boxes::kAway) return;
  for (const int other : in_the_way(board, {best, half})) board.force({other, Boxes::kAway});
  board.force({member, best});
}

}  // namespace

void separate(Board& board, Random& random) {
  const Pool& pool = board.pool();
  std::vector<int> protected_members;
  std::vector<Spot> wished(pool.annealed);
  for (int member = 0; member < pool.annealed; ++member) {
    if (pool.members[member].standing != Standing::kFree) protected_members.push_back(member);
    const bool stay = board.boxes.is_shown(member) && pool.members[member].standing < Standing::kMustShow;
    const Spot now = board.boxes.is_shown(member) ? board.boxes.at(member).center : pool.area.center;
    wished[member] = stay ? now : pool.members[member].home.value_or(now);
  }
  take_off_crowded(board, random);
  for (const int member : greatest_first(pool, protected_members)) {
    if (!board.boxes.is_shown(member)) put_back(board, random, member, wished[member]);
  }
  while (take_off_crowded(board, random)) {
  }
}

}  // namespace graphfit::search
