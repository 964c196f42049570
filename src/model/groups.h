#pragma once

#include <vector>

#include "model/drawing.h"
#include "model/graph.h"
#include "model/settings/settings.h"

/// The groups that a figure compares, each on its own and the two of a difference side by side.
namespace graphfit {

/// Whether the figure is to be one drawing, coloured by how its two groups differ.
bool shows_difference(const Graph& graph, const Settings& settings);

/// The group's weights on all the graph's vertices, with only the edges that it has. Ids, labels and attributes are
/// left empty, as copying them would take most of the time.
Graph graph_of_group(const Graph& graph, const ComparedGroup& group);

/// One panel as a drawing of its own: all its vertices, and the edges that its group has.
struct PanelDrawing {
  Drawing drawing;
  /// For each of those edges, its index in the panel.
  std::vector<int> edge_in_panel;
  /// For each vertex, whether the group lacks it.
  std::vector<bool> lacks;
};

PanelDrawing panel_drawing(const Drawing& drawing, const Panel& panel);

/// Whether any panel has a vertex or an edge that its group lacks.
bool has_lacking_parts(const Drawing& drawing);

/// What the groups have, panel after panel in one drawing. Scales and keys that are made from it serve every panel.
Drawing pooled_panels(const Drawing& drawing);

/// Weights as parts of their group, so that groups of different sizes can be compared.
class GroupShares {
 public:
  /// Keeps the reference. Takes a pass over the groups.
  explicit GroupShares(const Graph& graph);

  /// Whether a share is of the group's records, such as its papers or cases. That needs weights which count each
  /// record at most once. Otherwise it is of the group's total vertex weight or edge weight.
  bool are_of_records() const { return are_of_records_; }

  /// In percent. The indices are into the graph's lists.
  double of_vertex(int group, int vertex) const;
  double of_edge(int group, int edge) const;

  /// From the first group to the second, in percentage points.
  double vertex_change(int vertex) const { return of_vertex(1, vertex) - of_vertex(0, vertex); }
  double edge_change(int edge) const { return of_edge(1, edge) - of_edge(0, edge); }

 private:
  const std::vector<ComparedGroup>* groups_;
  bool are_of_records_;
  /// For each group, what its shares are of.
  std::vector<double> vertex_wholes_;
  std::vector<double> edge_wholes_;
};

}  // namespace graphfit
