#include "layout/flow/selection.h"

namespace graphfit::flow {
namespace {

constexpr double kWorthOnPath = 1e6;
constexpr double kWorthOfWish = 1e12;
constexpr int kUnreached = -1;

/// A breadth-first search; a root is its own predecessor.
std::vector<int> predecessors(const FlowGraph& graph, const Selection& selection, int without) {
  std::vector<int> predecessor(graph.vertices.size(), kUnreached);
  std::vector<int> queue;
  for (const int root : graph.roots) {
    if (!selection.shows(root)) continue;
    predecessor[root] = root;
    queue.push_back(root);
  }
  for (size_t next = 0; next < queue.size(); ++next) {
    const int vertex = queue[next];
    for (const int arc : graph.arcs_at[vertex]) {
      const int target = graph.arcs[arc].target;
      if (!selection.drawn[arc] || arc == without || predecessor[target] != kUnreached) continue;
      predecessor[target] = vertex;
      queue.push_back(target);
    }
  }
  return predecessor;
}

}  // namespace

Selection Selection::nothing(const FlowGraph& graph) {
  return {std::vector<int>(graph.vertices.size(), kHidden), std::vector<char>(graph.arcs.size(), 0)};
}

Selection Selection::everything(const FlowGraph& graph) {
  return {std::vector<int>(graph.vertices.size(), 0), std::vector<char>(graph.arcs.size(), 1)};
}

int Selection::layer_count() const { return *std::max_element(layer_of.begin(), layer_of.end()) + 1; }

std::vector<std::vector<int>> Selection::members() const {
  std::vector<std::vector<int>> layers(layer_count());
  for (int vertex = 0; vertex < std::ssize(layer_of); ++vertex) {
    if (shows(vertex)) layers[layer_of[vertex]].push_back(vertex);
  }
  return layers;
}

void Selection::hide(const FlowGraph& graph, int vertex) {
  layer_of[vertex] = kHidden;
  for (const int arc : graph.arcs_at[vertex]) drawn[arc] = 0;
}

void Selection::close_empty_layers() {
  int next = 0;
  for (const std::vector<int>& layer : members()) {
    for (const int vertex : layer) layer_of[vertex] = next;
    next += layer.empty() ? 0 : 1;
  }
}

std::vector<char> reached(const FlowGraph& graph, const Selection& selection, int without) {
  const std::vector<int> predecessor = predecessors(graph, selection, without);
  std::vector<char> is_reached(predecessor.size());
  for (size_t vertex = 0; vertex < predecessor.size(); ++vertex) is_reached[vertex] = predecessor[vertex] != kUnreached;
  return is_reached;
}

void hide_unreached(const FlowGraph& graph, Selection& selection) {
  const std::vector<char> is_reached = reached(graph, selection);
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (selection.shows(vertex) && !is_reached[vertex]) selection.hide(graph, vertex);
  }
}

double worth_cut_off(const FlowGraph& graph, const Selection& selection, int arc) {
  const std::vector<char> is_reached = reached(graph, selection, arc);
  double worth = 0;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!selection.shows(vertex) || is_reached[vertex]) continue;
    worth += graph.vertices[vertex].must_show ? kWorthOfWish : graph.vertices[vertex].worth;
  }
  return worth;
}

std::vector<double> protected_worths(const FlowGraph& graph, const Selection& selection) {
  const std::vector<int> predecessor = predecessors(graph, selection, -1);
  std::vector<double> worths;
  worths.reserve(graph.vertices.size());
  for (const FlowVertex& vertex : graph.vertices)
    worths.push_back(vertex.worth + (vertex.must_show ? kWorthOfWish : 0));
  for (int wished = 0; wished < graph.vertex_count(); ++wished) {
    if (!graph.vertices[wished].must_show) continue;
    for (int vertex = predecessor[wished]; vertex != kUnreached && worths[vertex] < kWorthOnPath;
         vertex = predecessor[vertex]) {
      worths[vertex] += kWorthOnPath;
    }
  }
  return worths;
}

}  // namespace graphfit::flow
