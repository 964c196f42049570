#include "layout/flow/routing/curve_shapes.h"

#include <array>

#include "layout/flow/routing/curve_meeting.h"
#include "layout/flow/routing/strokes.h"

namespace graphfit::flow {
namespace {

// The values here were found by trial.

// These bound the time: passes over the touching curves, how many may touch for a pass to be worth making, and how
// many before those that cross no other are left alone.
constexpr int kRounds = 2;
constexpr size_t kMostPolished = 40;
constexpr size_t kMostNestedPolished = 4;
/// The places tried for each of a curve's two control points, as shares of the channel's width. Every pair is tried, so
/// more places cost quadratic time.
constexpr std::array kPlaces = {0.08, 0.29, 0.5, 0.71, 0.92};
/// Shares of the usual white space between tracks, tried in turn until the tracks fit.
constexpr std::array kWhiteShares = {1.0, 0.8, 0.6, 0.45, 0.3};
// Straight pieces for each Bézier curve when touches are measured; more are truer and slower. A stroke with corners has
// two such curves, and a smooth one has one.
constexpr int kPiecesOfCorner = 6;
constexpr int kPiecesOfCurve = 12;
/// Tracks keep off each side of the channel by at most this share of it, so that half is left for them.
constexpr double kMostInset = 0.25;

// In font sizes.
/// Strokes with less white between them look like one.
constexpr double kLeastWhite = 0.03;
/// Even a clear crossing touches for about this long.
constexpr double kHarmlessTouch = 0.6;
/// The sizes of corner that are tried, the smoothest first.
constexpr std::array kCorners = {4.0, 1.5, 0.5};

// A touch costs the square of its length in font sizes.
/// More than any touch, so that parting curves never adds a crossing.
constexpr double kCostOfNeedlessCrossing = 1e6;
// Evenly spread, smooth curves look best, so they are given up only for a visible gain.
constexpr double kCostOfMovingAcross = 0.3;
constexpr double kCostOfSquareness = 0.5;
/// A bundle counts as parted up to this, which is one touch of a little over a font size.
constexpr double kTolerableCost = 1;

bool must_cross(const Leg& a, const Leg& b) { return (a.from < b.from) != (a.to < b.to); }

bool overlap_across(const Riser& a, const Riser& b) { return a.top < b.bottom && b.top < a.bottom; }

/// One way to shape the curves of a bundle, each of whose risers has one leg.
class Shaping {
 public:
  Shaping(const FlowGraph& graph, double left, double right, const std::vector<Riser>& risers)
      : font_size_(graph.font_size()), left_(left), right_(right), risers_(&risers) {
    for (const Riser& riser : risers) {
      legs_.push_back(riser.legs.front());
      lines_.push_back(line_of(legs_.back()));
    }
  }

  const Leg& leg(size_t index) const { return legs_[index]; }

  void reshape(std::span<const double> x, double corner) {
    for (size_t index = 0; index < legs_.size(); ++index) {
      legs_[index].x = x[index];
      legs_[index].corner = corner;
      lines_[index] = line_of(legs_[index]);
    }
  }

  /// Moves the control points of the curves that touch, one curve at a time, and returns the cost that is left. If
  /// many do, a curve has no room to move to, unless it crosses others anyway.
  double polish() {
    for (int round = 0;; ++round) {
      std::vector<size_t> touching;
      double total = 0;
      for (size_t index = 0; index < legs_.size(); ++index) {
        const double cost = cost_of(index, lines_[index], kUnlimited);
        total += cost / 2;
        if (cost > 0) touching.push_back(index);
      }
      if (touching.size() > kMostNestedPolished)
        std::erase_if(touching, [&](size_t index) { return !crosses_any(index); });
      if (round == kRounds || touching.size() > kMostPolished) return total;
      bool has_moved = false;
      for (const size_t index : touching) has_moved |= improve(index);
      if (!has_moved) return total;
    }
  }

 private:
  static constexpr double kUnlimited = 1e30;

  /// From the top to the bottom.
  std::vector<Point> line_of(const Leg& leg) const {
    const Turn turn{leg, left_, right_};
    std::vector<Point> line = flatten(curved_stroke({left_, leg.from}, {&turn, 1}, right_),
                                      leg.corner > 0 ? kPiecesOfCorner : kPiecesOfCurve);
    if (leg.to < leg.from) std::reverse(line.begin(), line.end());
    return line;
  }

  bool crosses_any(size_t index) const {
    return std::any_of(legs_.begin(), legs_.end(), [&](const Leg& other) { return must_cross(legs_[index], other); });
  }

  /// Stops adding at `most`.
  double cost_of(size_t index, const std::vector<Point>& line, double most) const {
    const std::vector<Riser>& risers = *risers_;
    double cost = 0;
    for (size_t other = 0; other < risers.size() && cost < most; ++other) {
      if (other == index || !overlap_across(risers[index], risers[other])) continue;
      const double reach = (risers[index].width + risers[other].width) / 2 + kLeastWhite * font_size_;
      const Meeting meeting = meeting_of(line, lines_[other], reach);
      const double touch = meeting.touch / font_size_;
      cost += std::max(0.0, touch * touch - kHarmlessTouch * kHarmlessTouch);
      if (meeting.crossings > (must_cross(legs_[index], legs_[other]) ? 1 : 0)) cost += kCostOfNeedlessCrossing;
    }
    return cost;
  }

  bool improve(size_t index) {
    double least = cost_of(index, lines_[index], kUnlimited);
    const Leg was = legs_[index];
    const double span = right_ - left_;
    bool has_moved = false;
    for (const double first : kPlaces) {
      for (const double second : kPlaces) {
        Leg tried = was;
        tried.x = left_ + (first + second) / 2 * span;
        tried.lean = (second - first) / 2 * span;
        const double moving = kCostOfMovingAcross * (std::abs(tried.x - was.x) + std::abs(tried.lean)) / span;
        // With corners, a curve that leans back would run against the flow.
        if (moving >= least || (tried.corner > 0 && tried.lean < 0)) continue;
        std::vector<Point> line = line_of(tried);
        const double cost = moving + cost_of(index, line, least - moving);
        if (cost >= least) continue;
        least = cost;
        legs_[index] = tried;
        lines_[index] = std::move(line);
        has_moved = true;
      }
    }
    return has_moved;
  }

  double font_size_;
  double left_;
  double right_;
  const std::vector<Riser>* risers_;
  std::vector<Leg> legs_;
  std::vector<std::vector<Point>> lines_;
};

/// A slant does not keep squarer curves apart, so each needs a track of its own. Where room is short, the white space
/// between the strokes shrinks first.
std::vector<double> tracks_of(const FlowGraph& graph, double left, double right, Bundle bundle) {
  std::vector<Riser>& risers = bundle.risers;
  for (const double white : kWhiteShares) {
    for (size_t index = 0; index < risers.size(); ++index) {
      risers[index].after.clear();
      for (size_t earlier = 0; earlier < index; ++earlier) {
        if (!overlap_across(risers[earlier], risers[index])) continue;
        const double ink = (risers[earlier].width + risers[index].width) / 2;
        risers[index].after.emplace_back(earlier, ink + white * graph.spacing.between_tracks);
      }
    }
    const std::vector<double> leftmost = leftmost_positions(risers);
    bundle.room = *std::max_element(leftmost.begin(), leftmost.end());
    if (bundle.room <= right - left) break;
  }
  spread_tracks(graph, left, right, bundle);
  std::vector<double> x;
  x.reserve(risers.size());
  for (const Riser& riser : risers) x.push_back(riser.legs.front().x);
  return x;
}

}  // namespace

bool part_curves(const FlowGraph& graph, double left, double right, Bundle& bundle) {
  if (bundle.risers.size() < 2) return true;
  const Shaping smooth(graph, left, right, bundle.risers);
  Shaping best = smooth;
  double least = best.polish();
  const double inset = std::min(graph.spacing.between_tracks, kMostInset * (right - left));
  std::vector<double> tracks;
  for (const double corner : kCorners) {
    if (least <= kCostOfSquareness) break;
    if (tracks.empty()) tracks = tracks_of(graph, left + inset, right - inset, bundle);
    Shaping squarer = smooth;
    squarer.reshape(tracks, corner * graph.font_size());
    if (const double cost = squarer.polish(); cost + kCostOfSquareness < least) {
      least = cost;
      best = std::move(squarer);
    }
  }
  for (size_t index = 0; index < bundle.risers.size(); ++index) bundle.risers[index].legs.front() = best.leg(index);
  return least <= kTolerableCost;
}

}  // namespace graphfit::flow
