#pragma once

#include <span>
#include <vector>

#include "model/drawing.h"
#include "model/graph.h"

/// From drawn edges back to those of the graph. Each function takes one pass over the graph's edges.
namespace graphfit {

inline constexpr int kNoEdge = -1;

/// For each of `wanted`, whose weights do not count, the index of the graph's edge with these ends, or kNoEdge.
std::vector<int> find_edges(const Graph& graph, std::span<const Edge> wanted);

/// For each drawn edge its index in the graph; kNoEdge for a bypass.
std::vector<int> graph_edges_of(const Graph& graph, const Drawing& drawing);

/// For each vertex of the graph its index in the drawing, or -1.
std::vector<int> drawn_indices(const Graph& graph, const Drawing& drawing);

}  // namespace graphfit
