#include "model/reach.h"

namespace graphfit {

Incidence ways_out(const Graph& graph) {
  return {graph.vertices.size(), graph.edges, graph.directed ? Incidence::Kind::kOutgoing : Incidence::Kind::kBoth};
}

std::vector<int> steps_from(const Graph& graph, const Incidence& ways, int from) {
  std::vector<int> steps(graph.vertices.size(), kUnreached);
  std::vector<int> queue = {from};
  steps[from] = 0;
  for (size_t head = 0; head < queue.size(); ++head) {
    const int vertex = queue[head];
    for (const int edge : ways.at(vertex)) {
      const int next = other_end(graph.edges[edge], vertex);
      if (steps[next] != kUnreached) continue;
      steps[next] = steps[vertex] + 1;
      queue.push_back(next);
    }
  }
  return steps;
}

}  // namespace graphfit
