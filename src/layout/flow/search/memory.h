#pragma once

#include "layout/flow/flow_graph.h"

namespace graphfit::flow {

/// A box that has moved by less has kept still.
inline constexpr double kSamePlace = 0.5;

/// An earlier layout in the frame of a graph.
struct Memory {
  /// Adds the layout's bypasses to the graph. Forgets its flat edges and those from the maze, which are found
  /// again at the end.
  Memory(FlowGraph& graph, const Layout& earlier);

  /// Whether the vertex was shown, and is not pinned elsewhere now.
  bool is_unmoved(const FlowGraph& graph, int vertex) const;
  /// Where a drawn arc passed this x, if it did.
  std::optional<double> y_at(int arc, double x) const;

  /// The centre of each vertex that was shown.
  std::vector<std::optional<Point>> places;
  /// For each arc, whether it was drawn, and how.
  std::vector<char> familiar;
  std::vector<std::vector<Point>> lines;
};

/// Whether a layout that was made for another problem happens to be valid for this one, with no edge through a box.
bool is_still_valid(const Problem& problem, const Layout& layout);

}  // namespace graphfit::flow
