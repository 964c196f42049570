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

/// By how much the bands, with the given channels between them, are too long for the area or for their pins; if they
/// fit, minus the room that is left.
double overflow_along(const FlowGraph& graph, std::span<const Band> bands, std::span<const double> channels);

/// The centres of bands that fit with their `least` channels. Each channel gets the same share of the way to its
/// `wished` width. Unless it is held by pins or anchors, the whole is centred.
std::vector<double> place_bands(const FlowGraph& graph, const Arrangement& arrangement, std::span<const Band> bands,
                                std::span<const double> least, std::span<const double> wished);

}  // namespace graphfit::flow
