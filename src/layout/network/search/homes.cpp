#include "layout/network/search/homes.h"

namespace graphfit::search {
namespace {

constexpr float kPinPull = 20;
constexpr float kFirmPull = 3;
constexpr float kFaintPull = 0.01F;
/// Among more members than this, those without links are left to spread evenly.
constexpr int kFewMembers = 30;

}  // namespace

void make_pins_homes(Pool& pool) {
  std::vector<Rect> pinned;
  for (Member& member : pool.members) {
    const std::optional<Point>& pin = pool.problem().vertices[member.candidate].pin;
    if (!pin) continue;
    const Rect box{pushed_into(pool.area, spot_of(*pin), member.half), member.half};
    member.home = box.center;
    member.pull = kPinPull;
    const auto collides = [&](const Rect& other) { return distance(box, other) + kGapTolerance < pool.other_gap; };
    if (std::any_of(pinned.begin(), pinned.end(), collides)) continue;
    member.standing = Standing::kPinned;
    pinned.push_back(box);
  }
}

void keep_still(Pool& pool) {
  pool.keeps_still = true;
  for (const PlacedVertex& placed : pool.problem().earlier->vertices) {
    Member& member = pool.members[pool.member_of[placed.vertex]];
    if (!member.home) member.home = pushed_into(pool.area, spot_of(placed.center), member.half);
  }
}

void suggest_homes(Pool& pool, const std::vector<Spot>& places) {
  for (int index = 0; index < pool.size(); ++index) {
    Member& member = pool.members[index];
    if (member.home || (pool.neighbours(index).count == 0 && pool.size() > kFewMembers)) continue;
    member.home = places[index];
    member.pull = pool.is_sparse() ? kFirmPull : kFaintPull;
  }
}

}  // namespace graphfit::search
