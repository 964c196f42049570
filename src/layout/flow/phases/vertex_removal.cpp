#include "layout/flow/phases/vertex_removal.h"

#include "layout/flow/phases/weight_transfer.h"

namespace graphfit::flow {
namespace {

void remove_vertex(int vertex, FlowGraph& graph, bool transfer, Selection& selection) {
  if (transfer) transfer_weight_round(vertex, graph, selection);
  selection.hide(graph, vertex);
}

double length_of(const FlowGraph& graph, const std::vector<int>& layer) {
  double length = 0;
  for (const int vertex : layer) length = std::max(length, graph.vertices[vertex].length);
  return length;
}

}  // namespace

void remove_vertices(FlowGraph& graph, bool transfer, Selection& selection) {
  const std::vector<double> worths = protected_worths(graph, selection);
  const auto room_of = [&](int vertex) { return graph.vertices[vertex].breadth + graph.spacing.between_boxes; };
  const auto importance = [&](int vertex) { return worths[vertex] / graph.vertices[vertex].breadth; };
  for (std::vector<int>& layer : selection.members()) {
    std::erase_if(layer, [&](int vertex) { return !selection.shows(vertex); });
    double excess = -graph.spacing.between_boxes - graph.breadth;
    for (const int vertex : layer) excess += room_of(vertex);
    std::erase(layer, graph.start);
    std::stable_sort(layer.begin(), layer.end(), [&](int a, int b) { return importance(a) > importance(b); });
    for (; excess > kEpsilon && !layer.empty(); layer.pop_back()) {
      excess -= room_of(layer.back());
      remove_vertex(layer.back(), graph, transfer, selection);
    }
    hide_unreached(graph, selection);
  }
}

void remove_layers(FlowGraph& graph, bool transfer, Selection& selection) {
  const std::vector<double> worths = protected_worths(graph, selection);
  const auto importance = [&](const std::vector<int>& layer) {
    double worth = 0;
    for (const int vertex : layer) worth += worths[vertex];
    return worth / length_of(graph, layer);
  };
  std::vector<std::vector<int>> layers = selection.members();
  while (true) {
    for (std::vector<int>& layer : layers) std::erase_if(layer, [&](int vertex) { return !selection.shows(vertex); });
    std::erase_if(layers, [](const std::vector<int>& layer) { return layer.empty(); });
    if (layers.size() == 1 || planned_length(graph, layers) <= graph.length + kEpsilon) break;
    std::vector<double> importances(layers.size());
    std::transform(layers.begin(), layers.end(), importances.begin(), importance);
    // The start is in the first layer.
    const auto least = importances.rend() - std::min_element(importances.rbegin(), importances.rend() - 1) - 1;
    for (const int vertex : layers[least]) remove_vertex(vertex, graph, transfer, selection);
    hide_unreached(graph, selection);
  }
  selection.close_empty_layers();
}

double planned_length(const FlowGraph& graph, const std::vector<std::vector<int>>& members) {
  double length = -graph.spacing.planned_channel;
  for (const std::vector<int>& layer : members) length += length_of(graph, layer) + graph.spacing.planned_channel;
  return length;
}

}  // namespace graphfit::flow
