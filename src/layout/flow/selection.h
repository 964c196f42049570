#pragma once

#include <vector>

#include "layout/flow/flow_graph.h"

namespace graphfit::flow {

inline constexpr int kHidden = -1;

/// What is shown, and in which layer. The ends of a drawn arc are shown and, once layers are assigned, in different
/// layers. An arc whose target is in an earlier layer is a reversed one.
struct Selection {
  /// For each vertex; kHidden if it is not shown.
  std::vector<int> layer_of;
  /// For each arc.
  std::vector<char> drawn;

  static Selection nothing(const FlowGraph& graph);
  static Selection everything(const FlowGraph& graph);

  bool shows(int vertex) const { return layer_of[vertex] != kHidden; }
  int layer_count() const;
  /// The shown vertices of each layer, in the order of their indices.
  std::vector<std::vector<int>> members() const;
  /// Hides the vertex and its arcs.
  void hide(const FlowGraph& graph, int vertex);
  /// Renumbers the layers so that none is without a vertex.
  void close_empty_layers();
};

/// For each vertex, whether drawn arcs other than `without` lead to it from a shown root.
std::vector<char> reached(const FlowGraph& graph, const Selection& selection, int without = -1);

void hide_unreached(const FlowGraph& graph, Selection& selection);

/// The worth of the shown vertices that only this arc leads to, must-show ones counting for more than all others.
double worth_cut_off(const FlowGraph& graph, const Selection& selection, int arc);

/// For each vertex, what it counts for when something has to go: its worth, but far more for a must-show vertex and
/// for those on a shortest drawn path to one.
std::vector<double> protected_worths(const FlowGraph& graph, const Selection& selection);

}  // namespace graphfit::flow
