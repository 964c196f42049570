#include "layout/network/search/moves.h"

#include "base/portable_math.h"

namespace graphfit::search {
namespace {

/// The longest nudge, in pitches.
constexpr float kNudgeReach = 0.78F;
/// How much of the temperature follows a member's mass, so that hubs do not freeze long before the rest.
constexpr float kHeatByMass = 0.43F;
// Shares: of jumps that land further off than the least gap, of those that evict rather than swap, of new routes that
// bend.
constexpr float kFarShare = 0.24F;
constexpr float kEvictShare = 0.2F;
constexpr float kBentShare = 0.29F;
constexpr int kThresholds = 512;
constexpr int kNobody = -1;

/// log(u) for u spread evenly over (0, 1).
const std::array<float, kThresholds>& threshold_table() {
  static const std::array<float, kThresholds> table = [] {
    std::array<float, kThresholds> logs{};
    for (int i = 0; i < kThresholds; ++i) logs[i] = static_cast<float>(portable::log((i + 0.5) / kThresholds));
    return logs;
  }();
  return table;
}

class Mover {
 public:
  Mover(Board& board, Random& random, float temperature)
      : board_(board), pool_(board.pool()), boxes_(board.boxes), random_(random), temperature_(temperature) {}

  void nudge() {
    const int member = any_shown();
    if (is_pinned(member)) return;
    const float scale = fraction(random_);
    const float reach = pool_.pitch * kNudgeReach * (0.02F + scale * scale);
    const int axes = random_.below(3);
    attempt({placed(
        member, boxes_.at(member).center + within(random_, {axes == 0 ? 0 : 1.5F * reach, axes == 1 ? 0 : reach}))});
  }

  /// To a neighbour's side; whoever is there takes the old place or leaves.
  void jump() {
    const int member = any_shown();
    if (is_pinned(member)) return;
    const Spot target = beside_a_neighbour(member);
    const int occupant = occupant_of(member, target);
    if (occupant == kNobody) return attempt({placed(member, target)});
    if (is_pinned(occupant)) return;
    if (is_free(occupant) && fraction(random_) < kEvictShare)
      return attempt({{occupant, Boxes::kAway}, placed(member, in_place_of(occupant, member))});
    exchange(member, occupant);
  }

  void swap() {
    const int member = any_shown();
    const Rect& box = boxes_.at(member);
    const int other = occupant_of(member, box.center + within(random_, box.half + Spot{pool_.pitch, pool_.pitch}));
    if (other != kNobody && !is_pinned(member) && !is_pinned(other)) exchange(member, other);
  }

  void insert() {
    const int member = any_left_out();
    if (member == kNobody) return;
    const Spot target = beside_a_neighbour(member);
    const int occupant = occupant_of(member, target);
    if (occupant == kNobody) return attempt({placed(member, target)});
    if (is_free(occupant)) attempt({{occupant, Boxes::kAway}, placed(member, in_place_of(occupant, member))});
  }

  void remove() {
    const int member = any_shown();
    if (is_free(member)) attempt({{member, Boxes::kAway}});
  }

  /// A hidden link tries a random route. A drawn one is tidied or, if it crosses others, rerouted or hidden.
  void reroute() {
    const int member = any_shown();
    const Neighbours neighbours = pool_.neighbours(member);
    if (neighbours.count == 0) return;
    const int pick = random_.below(neighbours.count);
    const int link = neighbours.links[pick];
    if (!boxes_.is_shown(neighbours.members[pick])) return;
    const float limit = threshold() * 0.3F;
    if (board_.wires.is_drawn(link)) {
      const int choice = board_.wires.crossed_by(link).empty() ? 2 : random_.below(4);
      if (choice == 0) board_.try_hiding(link, limit);
      if (choice >= 2) tidy(link, limit * 0.1F);
      if (choice != 1) return;
    } else if (distance(boxes_.at(member), boxes_.at(neighbours.members[pick])) > 4 * pool_.pitch) {
      return;
    }
    const bool bent = fraction(random_) < kBentShare;
    board_.try_route(link, board_.any_route(link, random_, bent), limit);
  }

 private:
  bool is_pinned(int member) const { return pool_.members[member].standing == Standing::kPinned; }
  bool is_free(int member) const { return pool_.members[member].standing == Standing::kFree; }
  int any_shown() { return boxes_.shown()[random_.below(boxes_.shown().size())]; }
  float threshold() { return temperature_ * thresholds_[random_.below(kThresholds)]; }

  /// Towards the natural route, in one respect or all.
  void tidy(int link, float limit) {
    Route route = board_.wires.route(link);
    if (route == Route{}) return;
    const int choice = random_.below(4);
    Spot& part = choice == 1 ? route.bend : choice == 2 ? route.shift_a : route.shift_b;
    part = part * std::max(0.0F, 1.4F * fraction(random_) - 0.4F);
    board_.try_route(link, choice == 0 ? Route{} : route, limit);
  }

  /// Heavy members and the neighbours of shown ones are likelier. May find nobody.
  int any_left_out() {
    for (int tries = 0; tries < 3; ++tries) {
      int member = random_.below(1 + random_.below(pool_.annealed));
      if (tries == 0) {
        const Neighbours neighbours = pool_.neighbours(any_shown());
        if (neighbours.count > 0) member = neighbours.members[random_.below(neighbours.count)];
      }
      if (!boxes_.is_shown(member)) return member;
    }
    return kNobody;
  }

  Step placed(int member, Spot center) const {
    return {member, pushed_into(pool_.area, center, boxes_.at(member).half)};
  }

  /// Or anywhere, if the neighbour picked is not shown.
  Spot beside_a_neighbour(int member) {
    const Neighbours neighbours = pool_.neighbours(member);
    // The leaves of a hub cannot all lie beside it, and must find a line of sight from afar.
    const bool roams = neighbours.count == 1 && pool_.links[neighbours.links[0]].has_fan() && fraction(random_) < 0.7F;
    for (int tries = 0; tries < 2 && neighbours.count > 0 && !roams; ++tries) {
      const int neighbour =
          neighbours.members[random_.below(1 + random_.below(neighbours.count + 1)) % neighbours.count];
      if (!boxes_.is_shown(neighbour)) continue;
      const Rect& box = boxes_.at(neighbour);
      const float gap =
          pool_.other_gap + pool_.extra_gap + (fraction(random_) < kFarShare ? pool_.pitch * fraction(random_) : 0);
      const Spot reach = box.half + boxes_.at(member).half + Spot{gap, gap};
      const Spot offset = within(random_, reach);
      const bool above_or_below = fraction(random_) * (reach.x + reach.y) < reach.x;
      return box.center + (above_or_below ? Spot{offset.x, std::copysign(reach.y, offset.y)}
                                          : Spot{std::copysign(reach.x, offset.x), offset.y});
    }
    return pool_.area.center + within(random_, pool_.area.half);
  }

  /// The other member whose box `member` would cover most at `center`.
  int occupant_of(int member, Spot center) const {
    const Rect box{placed(member, center).center, boxes_.at(member).half};
    int occupant = kNobody;
    float most = 0.2F * box.half.x * box.half.y;
    for (const int other : boxes_.near(box)) {
      const Spot apart = separation(box, boxes_.at(other));
      const float covered = other == member ? 0 : std::min(apart.x, 0.0F) * std::min(apart.y, 0.0F);
      occupant = covered > most ? other : occupant;
      most = std::max(most, covered);
    }
    return occupant;
  }

  /// Flush with the left or the right of the box that it replaces, or centred on it.
  Spot in_place_of(int occupant, int member) {
    const Rect& box = boxes_.at(occupant);
    return box.center + Spot{(box.half.x - boxes_.at(member).half.x) * static_cast<float>(random_.below(3) - 1), 0};
  }

  void exchange(int a, int b) {
    const Step first = placed(a, in_place_of(b, a));
    attempt({first, placed(b, in_place_of(a, b))});
  }

  void attempt(std::initializer_list<Step> steps) {
    const float mass = pool_.masses[(steps.end() - 1)->member];
    board_.try_steps({steps.begin(), steps.size()}, threshold() * (1 - kHeatByMass + kHeatByMass * mass));
  }

  Board& board_;
  const Pool& pool_;
  const Boxes& boxes_;
  Random& random_;
  float temperature_;
  const std::array<float, kThresholds>& thresholds_ = threshold_table();
};

}  // namespace

void make_moves(Board& board, Random& random, const MoveMix& mix, float temperature, int count) {
  Mover mover(board, random, temperature);
  const float per_share =
      static_cast<float>(count) / (mix.nudge + mix.jump + mix.swap + mix.insert + mix.remove + mix.reroute);
  // One kind at a time, which the processor predicts far better than a random order.
  const auto repeat = [&](float share, auto move) {
    for (int left = static_cast<int>(share * per_share + fraction(random)); left > 0 && !board.boxes.shown().empty();
         --left)
      move();
  };
  repeat(mix.insert, [&] { mover.insert(); });
  repeat(mix.jump, [&] { mover.jump(); });
  repeat(mix.swap, [&] { mover.swap(); });
  repeat(mix.nudge, [&] { mover.nudge(); });
  repeat(mix.reroute, [&] { mover.reroute(); });
  repeat(mix.remove, [&] { mover.remove(); });
}

}  // namespace graphfit::search
