#include "layout/flow/routing/tracks.h"

namespace graphfit::flow {
namespace {

// The values here were found by trial.

/// Each round evens out the gaps between tracks a little more, and takes time.
constexpr int kForceRounds = 12;
/// Where there is room, curves are at most this many times their least distance apart, and take at most this share
/// of the channel. Looser curves are easier to tell apart, but one that turns near a box bends sharply.
constexpr double kLoosestCurves = 3;
constexpr double kChannelShareOfCurves = 0.6;
/// In font sizes. Keeps the outermost orthogonal tracks off the channel's sides at first, and the divisor above zero.
constexpr double kRoomBesideTracks = 0.25;

/// The legs of a shared port nest: the one that goes furthest turns first.
void set_leg_positions(Riser& riser, double x) {
  int above = 0;
  int below = 0;
  for (size_t i = riser.legs.size(); i-- > 0;) {
    if (Leg& leg = riser.legs[i]; leg.to < leg.from) leg.x = x - kSharedOffset * above++;
  }
  for (Leg& leg : riser.legs) {
    if (leg.to >= leg.from) leg.x = x - kSharedOffset * below++;
  }
}

}  // namespace

std::vector<double> leftmost_positions(const std::vector<Riser>& risers) {
  std::vector<double> x(risers.size(), 0);
  for (size_t i = 0; i < risers.size(); ++i) {
    for (const auto& [before, apart] : risers[i].after) x[i] = std::max(x[i], x[before] + apart);
  }
  return x;
}

void spread_tracks(const FlowGraph& graph, double left, double right, Bundle& bundle) {
  std::vector<Riser>& risers = bundle.risers;
  const bool is_curved = graph.style() == EdgeStyle::kCurved;
  const double most_scale = bundle.room > 0 ? (right - left) / bundle.room : 1;
  const double scale =
      std::min(most_scale, is_curved ? std::clamp(kChannelShareOfCurves * most_scale, 1.0, kLoosestCurves) : 1);
  std::vector<std::vector<std::pair<int, double>>> before(risers.size());
  for (int i = 0; i < std::ssize(risers); ++i) {
    for (const auto& [earlier, apart] : risers[i].after) before[earlier].emplace_back(i, apart);
  }
  // Half-way between the leftmost and the rightmost place of each, all distances hold.
  std::vector<double> x = leftmost_positions(risers);
  std::vector<double> from_right(risers.size(), 0);
  const double stretch =
      is_curved ? scale : std::max(scale, (right - left) / (bundle.room + kRoomBesideTracks * graph.font_size()));
  for (size_t i = risers.size(); i-- > 0;) {
    for (const auto& [later, apart] : before[i]) from_right[i] = std::max(from_right[i], from_right[later] + apart);
    x[i] = (left + right + stretch * (x[i] - from_right[i])) / 2;
  }
  for (int round = 0; round < kForceRounds; ++round) {
    for (size_t i = 0; i < risers.size(); ++i) {
      double low = left;
      double high = right;
      for (const auto& [earlier, apart] : risers[i].after) low = std::max(low, x[earlier] + scale * apart);
      for (const auto& [later, apart] : before[i]) high = std::min(high, x[later] - scale * apart);
      x[i] = is_curved ? std::max(low, std::min((left + right) / 2, high)) : (low + high) / 2;
    }
  }
  for (size_t i = 0; i < risers.size(); ++i) set_leg_positions(risers[i], x[i]);
}

}  // namespace graphfit::flow
