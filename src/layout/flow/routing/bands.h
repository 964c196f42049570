#pragma once

#include <span>

#include "layout/flow/arrangement.h"

namespace graphfit::flow {

/// The strip that a layer's boxes take along the flow. They are centred in it, unless they are pinned.
struct Band {
  double length = 0;
  /// Its centre, if it holds a pinned box.
  std::optional<double> pinned{};
};

Band band_of(const FlowGraph& graph, const Layer& layer);

/// Where an earlier layout had the layer along the flow, if it is to keep still.
std::optional<double> anchor_of(const FlowGraph& graph, const Layer& layer);

/// Where a band ends that follows, after a channel, one that ends at `before`. Like a word, it goes to the next row if
/// this one is too short.
inline double end_of_band(const FlowGraph& graph, double before, double channel, double length) {
  const double end = before + channel + length;
  if (graph.rows == 1) return end;
  const double row_end = std::max(1.0, std::ceil(before / graph.row_length() - kEpsilon)) * graph.row_length();
  if (length > graph.row_length()) return end + graph.length;
  return end <= row_end || row_end > graph.length - kEpsilon ? end : row_end + length;
}

/// By how much the bands, with the given channels between them, are too long for the area or for their pins; if they
/// fit, minus the room that is left.
double overflow_along(const FlowGraph& graph, std::span<const Band> bands, std::span<const double> channels);

/// The centres of the bands of one row, which fit with their `least` channels. Each channel gets the same share of the
/// way to its `wished` width, and more if the row is still far from full. Unless it is held by pins or anchors, the
/// whole is centred.
std::vector<double> place_bands(const FlowGraph& graph, int row, std::span<const Layer> layers,
                                std::span<const Band> bands, std::span<const double> least,
                                std::span<const double> wished);

}  // namespace graphfit::flow
