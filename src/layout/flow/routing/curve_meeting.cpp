#include "layout/flow/routing/curve_meeting.h"

#include <algorithm>
#include <optional>

namespace graphfit::flow {
namespace {

/// In points. Dividing by a shorter length would only magnify rounding errors.
constexpr double kNegligible = 1e-6;

/// The share of a linear function's way from `from` to `to` in which it is within `reach` of zero.
double share_within(double from, double to, double reach) {
  const auto [low, high] = std::minmax(from, to);
  if (high - low < kNegligible) return std::abs(low) < reach ? 1 : 0;
  return std::max(0.0, std::min(high, reach) - std::max(low, -reach)) / (high - low);
}

}  // namespace

Meeting meeting_of(std::span<const Point> a, std::span<const Point> b, double reach) {
  Meeting meeting;
  std::optional<bool> was_left;
  for (size_t i = 1, j = 1; i < a.size() && j < b.size(); ++(a[i].y < b[j].y ? i : j)) {
    const double top = std::max(a[i - 1].y, b[j - 1].y);
    const double bottom = std::min(a[i].y, b[j].y);
    if (bottom - top < kNegligible) continue;
    const double slope_a = (a[i].x - a[i - 1].x) / (a[i].y - a[i - 1].y);
    const double slope_b = (b[j].x - b[j - 1].x) / (b[j].y - b[j - 1].y);
    const auto apart_at = [&](double y) { return a[i].x + slope_a * (y - a[i].y) - b[j].x - slope_b * (y - b[j].y); };
    const double slant = std::sqrt(1 + std::min(slope_a * slope_a, slope_b * slope_b));
    meeting.touch += share_within(apart_at(top), apart_at(bottom), reach * slant) * (bottom - top) * slant;
    const bool is_left = apart_at(bottom) < 0;
    meeting.crossings += is_left != was_left.value_or(apart_at(top) < 0) ? 1 : 0;
    was_left = is_left;
  }
  return meeting;
}

}  // namespace graphfit::flow
