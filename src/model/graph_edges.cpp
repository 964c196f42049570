#include "model/graph_edges.h"

namespace graphfit {

std::vector<int> find_edges(const Graph& graph, std::span<const Edge> wanted) {
  using Ends = std::pair<int, int>;
  const auto ends_of = [&](const Edge& edge) {
    return graph.directed || edge.source < edge.target ? Ends(edge.source, edge.target)
                                                       : Ends(edge.target, edge.source);
  };
  std::vector<bool> involved(graph.vertices.size());
  std::vector<std::pair<Ends, int>> sorted;
  sorted.reserve(wanted.size());
  for (const Edge& edge : wanted) {
    involved[edge.source] = involved[edge.target] = true;
    sorted.emplace_back(ends_of(edge), static_cast<int>(sorted.size()));
  }
  std::sort(sorted.begin(), sorted.end());

  std::vector<int> found(wanted.size(), kNoEdge);
  for (int index = 0; index < std::ssize(graph.edges); ++index) {
    const Edge& edge = graph.edges[index];
    if (!involved[edge.source] || !involved[edge.target]) continue;
    const Ends ends = ends_of(edge);
    auto match = std::lower_bound(sorted.begin(), sorted.end(), std::pair(ends, 0));
    for (; match != sorted.end() && match->first == ends; ++match) found[match->second] = index;
  }
  return found;
}

std::vector<int> graph_edges_of(const Graph& graph, const Drawing& drawing) {
  std::vector<Edge> wanted;
  wanted.reserve(drawing.edges.size());
  for (const DrawnEdge& edge : drawing.edges) {
    wanted.push_back({drawing.vertices[edge.source].vertex, drawing.vertices[edge.target].vertex});
  }
  std::vector<int> found = find_edges(graph, wanted);
  for (size_t i = 0; i < found.size(); ++i) found[i] = drawing.edges[i].bypass ? kNoEdge : found[i];
  return found;
}

std::vector<int> drawn_indices(const Graph& graph, const Drawing& drawing) {
  std::vector<int> drawn_as(graph.vertices.size(), -1);
  for (int index = 0; index < std::ssize(drawing.vertices); ++index) drawn_as[drawing.vertices[index].vertex] = index;
  return drawn_as;
}

}  // namespace graphfit
