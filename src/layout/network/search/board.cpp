#include "layout/network/search/board.h"

namespace graphfit::search {
namespace {

constexpr size_t kMostSteps = 2;
constexpr float kRefused = -1e30F;

// In pitches: where the reward for nearness has halved, and beyond which a hidden link is not tried when an end moves.
constexpr float kNearReach = 1.3F;
constexpr float kTryReach = 1.9F;
/// Boxes that lie side by side count as this share of the distance between their centres apart, at least.
constexpr float kCenterShare = 0.25F;
/// In pitches: even a corner that intrudes pays as if the boxes met along this much.
constexpr float kLeastFront = 0.51F;

// A move is given up early unless its links could make up for it. These say how much they are trusted to: per mass
// before the links are looked at, and per value of a hidden link after.
constexpr float kOptimismInNudge = 0.16F;
constexpr float kOptimismInJump = 0.59F;
constexpr float kHopeInNudge = 0.3F;
constexpr float kHopeInJump = 1.18F;

/// A vertex without any drawn edge looks isolated, which misleads.
constexpr float kFirstLinkBonus = 0.11F;
// Shares of a light link's value: for a bend, and per pitch that its ends aim off their natural spots.
constexpr float kBendCost = 0.04F;
constexpr float kShiftCost = 0.04F;

bool is_nudge(const Step& step, Spot from, float pitch) {
  return std::abs(step.center.x - from.x) + std::abs(step.center.y - from.y) < pitch / 2;
}

Floats squared(Floats x, Floats y) { return x * x + y * y; }

}  // namespace

Board::Board(const Pool& pool) : boxes(pool), wires(pool), pool_(&pool), gaps_(pool.size() + 1, pool.other_gap) {}

float Board::link_gain(const Step& step, Spot from) {
  const Neighbours neighbours = pool_->neighbours(step.member);
  const Spot half = boxes.at(step.member).half;
  const float per_pitch = 1 / pool_->pitch;
  const auto rate = [&](const Columns& other, Spot center) {
    const Floats dx = magnitude(other.first - center.x);
    const Floats dy = magnitude(other.second - center.y);
    const Floats span = root(squared(larger(dx - other.third - half.x, dx * kCenterShare),
                                     larger(dy - other.fourth - half.y, dy * kCenterShare))) *
                        per_pitch;
    return prices.nearness / (1 + span * span * (1 / (kNearReach * kNearReach))) - prices.length * span -
           prices.presence;
  };
  Floats gain{};
  for (int first = 0; first < neighbours.count; first += kLanes) {
    const Columns other = gather(boxes.data(), neighbours.members + first);
    Floats values;
    std::memcpy(&values, neighbours.values + first, sizeof values);
    Floats change{};
    if (step.center != Boxes::kAway) change += rate(other, step.center);
    if (from != Boxes::kAway) change -= rate(other, from);
    gain += only(other.first != Boxes::kAway.x, values * change);
  }
  return sum(gain);
}

float Board::crowding(int member, const Rect& box) {
  const float extra = pool_->extra_gap + prices.slack + pool_->halos[member];
  const std::span<const int> others = boxes.near(box.grown(pool_->widest_gap() + pool_->widest_halo + extra));
  Floats total{};
  for (size_t first = 0; first < others.size(); first += kLanes) {
    const int* batch = others.data() + first;
    Mask ids;
    std::memcpy(&ids, batch, sizeof ids);
    const Columns other = gather(boxes.data(), batch);
    const Floats gap = gather(gaps_.data(), batch) + gather(pool_->halos.data(), batch) + extra;
    const Floats apart_x = magnitude(other.first - box.center.x) - other.third - box.half.x;
    const Floats apart_y = magnitude(other.second - box.center.y) - other.fourth - box.half.y;
    const Floats apart =
        root(squared(positive(apart_x), positive(apart_y))) + smaller(larger(apart_x, apart_y), Floats{});
    const Floats front = gap - smaller(apart_x, apart_y) + kLeastFront * pool_->pitch;
    total += only((ids != member) & (apart < gap),
                  (gap - apart) * front * (gather(pool_->masses.data(), batch) + pool_->masses[member]));
  }
  return sum(total) / (pool_->pitch * pool_->pitch);
}

float Board::placement_gain(Step step, Spot from) {
  const Member& member = pool_->members[step.member];
  const Neighbours neighbours = pool_->neighbours(step.member);
  const auto worth_at = [&](Spot center) {
    if (center == Boxes::kAway) return member.home ? -prices.leaving * 2 - prices.straying : 0.0F;
    float worth = member.value - prices.crowding * crowding(step.member, {center, member.half});
    if (member.home && center != *member.home)
      worth -= prices.leaving + member.pull * prices.straying * length(center - *member.home) / pool_->pitch;
    return worth;
  };
  for (int i = 0; i < neighbours.count; ++i) gaps_[neighbours.members[i]] = pool_->linked_gap;
  const float gain = worth_at(step.center) - worth_at(from);
  for (int i = 0; i < neighbours.count; ++i) gaps_[neighbours.members[i]] = pool_->other_gap;
  return gain + link_gain(step, from);
}

float Board::worth(int link, const Route& route) const {
  const Link& ends = pool_->links[link];
  const float shift = std::abs(route.shift_a.x) + std::abs(route.shift_b.x) +
                      2 * (std::abs(route.shift_a.y) + std::abs(route.shift_b.y));
  const float bend = route.is_bent() ? kBendCost * (1 + length(route.bend) / pool_->pitch) : 0;
  const float untidiness = std::min(ends.value, 1.0F) * (kShiftCost * shift / pool_->pitch + bend);
  const int lonely_ends = (wires.degree(ends.a) == 0 ? 1 : 0) + (wires.degree(ends.b) == 0 ? 1 : 0);
  // The limit is per drawn link, so each one earns a part of a crossing.
  const float allowance = std::min(prices.crossing, 0.5F) * std::min(pool_->crossing_aim, 0.5F);
  return prices.drawn * (ends.value + allowance + kFirstLinkBonus * static_cast<float>(lonely_ends) - untidiness);
}

float Board::lift(int link) {
  const auto crossings = static_cast<float>(wires.lift(link));
  return prices.crossing * crossings - worth(link, wires.route(link));
}

float Board::draw(int link, const Route& route, float needed) {
  const float gain = worth(link, route);
  if (gain <= needed) return kRefused;
  const int crossings =
      wires.draw(link, route, boxes, static_cast<int>(std::min((gain - needed) / prices.crossing, 1e6F)));
  return crossings == Wires::kBlocked ? kRefused : gain - prices.crossing * static_cast<float>(crossings);
}

/// Also lists those that are worth an attempt from the new place.
float Board::lift_links_of(int member, bool nudged) {
  const Neighbours neighbours = pool_->neighbours(member);
  float gain = 0;
  for (int i = 0; i < neighbours.count; ++i) {
    const int link = neighbours.links[i];
    const int other = neighbours.members[i];
    const bool keeps_route = nudged && wires.is_drawn(link);
    if (wires.is_drawn(link)) gain += lift(link);
    if (!boxes.is_shown(other) || !boxes.is_shown(member)) continue;
    const Spot apart = separation(boxes.at(member), boxes.at(other));
    const float reach = (pool_->fits_whole || pool_->links[link].has_fan() ? 4 : 1) * kTryReach * pool_->pitch;
    if (!keeps_route && std::max(apart.x, apart.y) > reach) continue;
    const float value = neighbours.values[i] + (wires.degree(other) == 0 ? kFirstLinkBonus : 0);
    attempts_.push_back({link, keeps_route,
                         prices.drawn * value *
                             (keeps_route ? 1
                              : nudged    ? kHopeInNudge
                                          : kHopeInJump)});
  }
  return gain;
}

/// Gives up, with kRefused, as soon as reaching `needed` has become unlikely.
float Board::wiring_gain(std::span<const Step> steps, std::span<const Spot> from, float needed) {
  float gain = 0;
  attempts_.clear();
  for (size_t index = 0; index < steps.size(); ++index)
    gain += lift_links_of(steps[index].member, is_nudge(steps[index], from[index], pool_->pitch));
  float hope = 0;
  for (const Attempt& attempt : attempts_) hope += attempt.hope;
  if (!attempts_.empty()) hope += prices.drawn * kFirstLinkBonus * static_cast<float>(steps.size());
  if (gain + hope < needed) return kRefused;

  for (const Step& step : steps) {
    if (step.center == Boxes::kAway) continue;
    covered_.clear();
    wires.ink().find_entering(boxes.at(step.member).grown(pool_->clearance), covered_);
    for (const int link : covered_) gain += wires.is_drawn(link) ? lift(link) : 0;
  }
  for (const bool keeps_route : {true, false}) {
    for (const Attempt& attempt : attempts_) {
      if (attempt.keeps_route != keeps_route) continue;
      if (gain + hope < needed) return kRefused;
      hope -= attempt.hope;
      if (wires.is_drawn(attempt.link)) continue;
      const Route route = keeps_route ? wires.route(attempt.link) : Route{};
      float drawn = draw(attempt.link, route, 0);
      if (drawn == kRefused && route != Route{}) drawn = draw(attempt.link, {}, 0);
      gain += std::max(drawn, 0.0F);
    }
  }
  return gain;
}

bool Board::try_steps(std::span<const Step> steps, float threshold) {
  std::array<Spot, kMostSteps> from;
  float gain = 0;
  float optimism = 0;
  for (size_t index = 0; index < steps.size(); ++index) {
    const Step& step = steps[index];
    from[index] = boxes.at(step.member).center;
    gain += placement_gain(step, from[index]);
    boxes.move(step.member, step.center);
    optimism +=
        (is_nudge(step, from[index], pool_->pitch) ? kOptimismInNudge : kOptimismInJump) * pool_->masses[step.member];
  }
  bool accepted = gain + prices.drawn * optimism > threshold;
  if (accepted && prices.drawn > 0) {
    accepted = gain + wiring_gain(steps, from, threshold - gain) > threshold;
    accepted ? wires.commit() : wires.roll_back();
  }
  for (size_t index = 0; index < steps.size(); ++index) {
    accepted ? boxes.settle(steps[index].member) : boxes.put_back(steps[index].member, from[index]);
  }
  return accepted;
}

void Board::force(Step step) { try_steps({&step, 1}, kRefused); }

bool Board::try_route(int link, const Route& route, float threshold) {
  const float lifted = wires.is_drawn(link) ? lift(link) : 0;
  const bool accepted = draw(link, route, threshold - lifted) != kRefused;
  accepted ? wires.commit() : wires.roll_back();
  return accepted;
}

bool Board::try_hiding(int link, float threshold) {
  const bool accepted = lift(link) > threshold;
  accepted ? wires.commit() : wires.roll_back();
  return accepted;
}

}  // namespace graphfit::search
