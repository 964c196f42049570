#pragma once

#include "layout/flow/flow_graph.h"

namespace graphfit::flow {

/// A box that has moved by less has kept still.
inline constexpr double kSamePlace = 0.5;

/// An earlier layout in the frame of a graph, with its rows laid end to end.
struct Memory {
  /// Adds the layout's bypasses to the graph. Forgets its flat edges and those from the maze, which are found
  /// again at the end. The graph must have the layout's rows.
  Memory(FlowGraph& graph, const Layout& earlier);

  /// Whether the vertex was shown, and is not pinned elsewhere now.
  bool is_unmoved(const FlowGraph& graph, int vertex) const;
  /// Where a drawn arc passed this x, if it did.
  std::optional<double> y_at(int arc, double x) const;

  /// The centre of each vertex that was shown.
  std::vector<std::optional<Point>> places;
  /// For each arc, whether it was drawn, and how.
  std::vector<char> was_drawn;
  std::vector<std::vector<Point>> lines;

 private:
  void guess_places_of_pinned(const FlowGraph& graph);
};

}  // namespace graphfit::flow
