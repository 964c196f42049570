#include "layout/flow/phases/preprocessing.h"

namespace graphfit::flow {

Selection preprocess(const FlowGraph& graph, double vertex_threshold, double edge_threshold) {
  Selection selection = Selection::everything(graph);
  const std::vector<double> worths = protected_worths(graph, selection);
  const auto is_needed = [&](int vertex) {
    return vertex == graph.start || worths[vertex] > graph.vertices[vertex].worth;
  };
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (graph.problem->vertices[vertex].weight < vertex_threshold && !is_needed(vertex)) selection.hide(graph, vertex);
  }
  for (int arc = 0; arc < graph.arc_count(); ++arc) {
    const bool is_on_path = is_needed(graph.arcs[arc].source) && is_needed(graph.arcs[arc].target);
    if (graph.weight_of(arc) < edge_threshold && !is_on_path) selection.drawn[arc] = 0;
  }
  hide_unreached(graph, selection);
  return selection;
}

double covering_threshold(const FlowGraph& graph) {
  const auto covers_area = [&](const Candidate& lightest) {
    const Selection selection = preprocess(graph, lightest.weight, 0);
    double area = 0;
    for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      if (!selection.shows(vertex)) continue;
      area += (graph.vertices[vertex].length + graph.spacing.least_channel) *
              (graph.vertices[vertex].breadth + graph.spacing.between_boxes);
    }
    return area >= graph.length * graph.breadth;
  };
  const std::vector<Candidate>& heaviest_first = graph.problem->vertices;
  const auto found = std::partition_point(heaviest_first.begin(), heaviest_first.end(), std::not_fn(covers_area));
  return found == heaviest_first.end() ? 0 : found->weight;
}

}  // namespace graphfit::flow
