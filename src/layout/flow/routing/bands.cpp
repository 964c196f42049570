#include "layout/flow/routing/bands.h"

#include "layout/flow/row.h"

namespace graphfit::flow {
namespace {

/// Far above the pull of a free band, which is 1, and far below that of a pin.
constexpr double kAnchorPull = 1e6;
/// Finds the channels' widths to a millionth of their range, which is finer than coordinates are rounded.
constexpr int kHalvings = 20;
/// A short flow spreads over this share of its row, but widens a channel by at most kMostSpread edge lengths. Both
/// trade an empty page against long edges, and were found by trial.
constexpr double kSpreadShare = 0.94;
constexpr double kMostSpread = 1.2;

double overflow_of_row(const FlowGraph& graph, std::span<const Band> bands, std::span<const double> channels) {
  double past_pins = 0;
  double end = 0;
  for (size_t i = 0; i < bands.size(); ++i) {
    end += bands[i].length + (i > 0 ? channels[i - 1] : 0);
    if (const std::optional<double> centre = bands[i].pinned) {
      past_pins += std::max(0.0, end - (*centre + bands[i].length / 2));
      end = *centre + bands[i].length / 2;
    }
  }
  return past_pins > 0 ? past_pins + std::max(end - graph.row_length(), 0.0) : end - graph.row_length();
}

std::vector<double> widest_channels(const FlowGraph& graph, std::span<const Band> bands, std::span<const double> least,
                                    std::span<const double> wished) {
  const auto channels_at = [&](double share) {
    std::vector<double> channels(least.size());
    for (size_t i = 0; i < least.size(); ++i) channels[i] = least[i] + share * (wished[i] - least[i]);
    return channels;
  };
  double share = 0;
  double step = 1;
  for (int halving = 0; halving < kHalvings; ++halving) {
    step /= 2;
    if (overflow_of_row(graph, bands, channels_at(share + step)) <= 0) share += step;
  }
  std::vector<double> channels = channels_at(share);
  if (std::any_of(bands.begin(), bands.end(), [](const Band& band) { return band.pinned; })) return channels;
  const double spare = -overflow_of_row(graph, bands, channels) - (1 - kSpreadShare) * graph.row_length();
  for (double& channel : channels) {
    channel += std::clamp(spare / static_cast<double>(channels.size()), 0.0,
                          kMostSpread * graph.settings().layout.edge_length);
  }
  return channels;
}

}  // namespace

std::optional<double> anchor_of(const FlowGraph& graph, const Layer& layer) {
  std::vector<double> anchors;
  for (const Slot slot : layer) {
    if (slot.is_lane()) continue;
    if (const std::optional<Point> anchor = graph.vertices[slot.item].anchor) anchors.push_back(anchor->x);
  }
  if (anchors.empty()) return std::nullopt;
  std::sort(anchors.begin(), anchors.end());
  return anchors[anchors.size() / 2];
}

Band band_of(const FlowGraph& graph, const Layer& layer) {
  Band band;
  double left = graph.length;
  double right = 0;
  for (const Slot slot : layer) {
    if (slot.is_lane()) continue;
    const FlowVertex& vertex = graph.vertices[slot.item];
    band.length = std::max(band.length, vertex.length);
    if (!vertex.pin) continue;
    left = std::min(left, vertex.pin->x - vertex.length / 2);
    right = std::max(right, vertex.pin->x + vertex.length / 2);
  }
  if (left > right) return band;
  band.length = std::max(band.length, right - left);
  band.pinned = std::max(band.length / 2, std::min((left + right) / 2, graph.length - band.length / 2));
  return band;
}

double overflow_along(const FlowGraph& graph, std::span<const Band> bands, std::span<const double> channels) {
  if (graph.rows == 1) return overflow_of_row(graph, bands, channels);
  double end = 0;
  for (size_t i = 0; i < bands.size(); ++i) end = end_of_band(graph, end, i > 0 ? channels[i - 1] : 0, bands[i].length);
  return end - graph.length;
}

std::vector<double> place_bands(const FlowGraph& graph, int row, std::span<const Layer> layers,
                                std::span<const Band> bands, std::span<const double> least,
                                std::span<const double> wished) {
  const double begin = row * graph.row_length();
  const double end = begin + graph.row_length();
  const std::vector<double> channels = widest_channels(graph, bands, least, wished);
  std::vector<Bead> beads;
  double centre = bands.front().length / 2;
  for (size_t i = 0; i < bands.size(); ++i) {
    const double separation = i > 0 ? (bands[i - 1].length + bands[i].length) / 2 + channels[i - 1] : 0;
    centre += separation;
    beads.push_back({centre, 1, separation});
  }
  double shift = begin + (graph.row_length() - centre - bands.back().length / 2) / 2;
  for (size_t i = 0; i < bands.size(); ++i) {
    const std::optional<double> anchor = anchor_of(graph, layers[i]);
    const std::optional<double> held = bands[i].pinned ? bands[i].pinned : anchor;
    if (held) {
      shift = *held - beads[i].position;
      beads[i].pull = bands[i].pinned ? kPinnedPull : kAnchorPull;
    }
    beads[i].position += shift;
    if (anchor && i > 0) beads[i].separation -= channels[i - 1] - least[i - 1];
  }
  settle(beads, begin + bands.front().length / 2, end - bands.back().length / 2);
  std::vector<double> centres(beads.size());
  std::transform(beads.begin(), beads.end(), centres.begin(), [](const Bead& bead) { return bead.position; });
  return centres;
}

}  // namespace graphfit::flow
