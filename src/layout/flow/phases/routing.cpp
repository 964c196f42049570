#include "layout/flow/phases/routing.h"

#include "layout/flow/routing/strokes.h"

namespace graphfit::flow {
namespace {

// As shares of the font size.
constexpr double kStub = 0.12;
constexpr double kCornerRadius = 0.18;
/// Tracks may be squeezed to this share of their distances before they count as lying on each other.
constexpr double kTightestCurves = 0.55;
constexpr double kTightestCorners = 0.8;

constexpr int kLeftSide = -1;
constexpr int kRightSide = 1;

/// An arc from its left end to its right.
struct Course {
  std::optional<Point> start;
  std::vector<Turn> turns;
  double end_x = 0;
};

}  // namespace

Routing::Routing(const FlowGraph& graph, const Arrangement& arrangement) : graph_(graph), arrangement_(arrangement) {
  for (const Layer& layer : arrangement.layers) bands_.push_back(band_of(graph, layer));
  for (int layer = 0; const Channel& channel : channels_of(graph, arrangement)) {
    Passage& passage = passages_.emplace_back();
    passage.wires = assign_ports(graph, arrangement, layer++, channel);
    passage.bundles = order_tracks(graph, passage.wires);
    for (const Bundle& bundle : passage.bundles) passage.room = std::max(passage.room, bundle.room);
    for (const Wire& wire : passage.wires) passage.steepest = std::max(passage.steepest, std::abs(wire.to - wire.from));
  }
}

std::vector<double> Routing::least_channels() const {
  const double tightest = graph_.style() == EdgeStyle::kCurved ? kTightestCurves : kTightestCorners;
  std::vector<double> channels;
  channels.reserve(passages_.size());
  for (const Passage& passage : passages_) channels.push_back(graph_.spacing.least_channel + tightest * passage.room);
  return channels;
}

std::vector<double> Routing::wished_channels() const {
  const double plain = graph_.spacing.least_channel + 0.6 * graph_.settings().layout.edge_length;
  std::vector<double> channels;
  channels.reserve(passages_.size());
  for (const Passage& passage : passages_) channels.push_back(plain + 3 * passage.room + 0.25 * passage.steepest);
  return channels;
}

double Routing::overflow() const { return overflow_along(graph_, bands_, least_channels()); }

std::vector<std::vector<int>> Routing::crowded_arcs() const {
  std::vector<const Passage*> fullest_first;
  for (const Passage& passage : passages_) {
    if (passage.room > 0) fullest_first.push_back(&passage);
  }
  std::stable_sort(fullest_first.begin(), fullest_first.end(),
                   [](const Passage* a, const Passage* b) { return a->room > b->room; });
  std::vector<std::vector<int>> crowds;
  for (const Passage* passage : fullest_first) {
    if (passage->room < fullest_first.front()->room / 2) break;
    const auto bundle = std::find_if(passage->bundles.begin(), passage->bundles.end(),
                                     [&](const Bundle& b) { return b.room == passage->room; });
    std::vector<int>& arcs = crowds.emplace_back();
    for (const Riser& riser : bundle->risers) {
      for (const Leg& leg : riser.legs) arcs.push_back(passage->wires[leg.wire].arc);
    }
  }
  return crowds;
}

double Routing::centre_x(int layer, Slot slot) const {
  const std::optional<Point> pin = pin_of(graph_, slot);
  return pin ? pin->x : centres_[layer];
}

double Routing::side_x(int layer, Slot slot, int side) const {
  return centre_x(layer, slot) + (slot.is_lane() ? 0 : side * graph_.vertices[slot.item].length / 2);
}

/// A bundle may reach into a layer, as far as its middle, where the boxes and arrowheads beside it leave room.
double Routing::free_end(int layer, int side, const Passage& passage, const Bundle& bundle) const {
  const Layer& slots = arrangement_.layers[layer];
  const double clearance = kStub * graph_.font_size();
  const auto is_beside = [&](double y, double reach) { return y + reach > bundle.top && y - reach < bundle.bottom; };
  double end = side * centres_[layer];
  for (const Slot slot : slots) {
    if (slot.is_lane() || !is_beside(slot.y, breadth_of(graph_, slot) / 2 + clearance)) continue;
    end = std::max(end, side * side_x(layer, slot, side) + clearance);
  }
  for (const Wire& wire : passage.wires) {
    const Slot slot = slots[side == kRightSide ? wire.left : wire.right];
    const Arc& arc = graph_.arcs[wire.arc];
    if (arc.target != slot.item || !is_beside(side == kRightSide ? wire.from : wire.to, arc.head.height / 2)) continue;
    end = std::max(end, side * side_x(layer, slot, side) + 0.9 * arc.head.width);
  }
  return side * end;
}

Layout Routing::layout() {
  centres_ = place_bands(graph_, arrangement_, bands_, least_channels(), wished_channels());
  const double radius = kCornerRadius * graph_.font_size();
  std::vector<Course> courses(graph_.arcs.size());
  for (int layer = 0; layer < std::ssize(passages_); ++layer) {
    Passage& passage = passages_[layer];
    for (const Wire& wire : passage.wires) {
      Course& course = courses[wire.arc];
      if (!course.start) course.start = {side_x(layer, arrangement_.layers[layer][wire.left], kRightSide), wire.from};
      course.end_x = side_x(layer + 1, arrangement_.layers[layer + 1][wire.right], kLeftSide);
    }
    for (Bundle& bundle : passage.bundles) {
      const double left = free_end(layer, kRightSide, passage, bundle);
      const double right = free_end(layer + 1, kLeftSide, passage, bundle);
      const double inset = std::min(radius, (right - left) / 4);
      spread_tracks(graph_, left + inset, right - inset, bundle);
      for (const Riser& riser : bundle.risers) {
        for (const Leg& leg : riser.legs) courses[passage.wires[leg.wire].arc].turns.push_back({leg, left, right});
      }
    }
  }

  Layout layout{.direction = graph_.direction};
  for (int layer = 0; layer < std::ssize(bands_); ++layer) {
    for (const Slot slot : arrangement_.layers[layer]) {
      if (!slot.is_lane())
        layout.vertices.push_back({slot.item, rounded(graph_.to_page(Point{centre_x(layer, slot), slot.y}))});
    }
  }
  std::sort(layout.vertices.begin(), layout.vertices.end(),
            [](const PlacedVertex& a, const PlacedVertex& b) { return a.vertex < b.vertex; });
  for (int index = 0; index < graph_.arc_count(); ++index) {
    const Course& course = courses[index];
    if (!course.start) continue;
    const Arc& arc = graph_.arcs[index];
    Path path = graph_.style() == EdgeStyle::kCurved
                    ? curved_stroke(*course.start, course.turns, course.end_x)
                    : orthogonal_stroke(*course.start, course.turns, course.end_x, radius);
    if (arrangement_.layer_of[arc.source] > arrangement_.layer_of[arc.target]) path = reversed(path);
    layout.edges.push_back(
        {arc.source, arc.target, graph_.weight_of(index), graph_.to_page(path), graph_.is_bypass(index)});
  }
  return layout;
}

}  // namespace graphfit::flow
