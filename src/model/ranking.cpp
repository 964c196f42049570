#include "model/ranking.h"

#include <numeric>

namespace graphfit {

Ranking::Ranking(const Graph& graph) {
  keys_.reserve(graph.vertices.size());
  for (const Vertex& vertex : graph.vertices) keys_.push_back({vertex.weight, 0});
  for (const Edge& edge : graph.edges) {
    keys_[edge.source].edge_weight += edge.weight;
    keys_[edge.target].edge_weight += edge.weight;
  }
}

bool Ranking::before(int a, int b) const {
  if (keys_[a].weight != keys_[b].weight) return keys_[a].weight > keys_[b].weight;
  if (keys_[a].edge_weight != keys_[b].edge_weight) return keys_[a].edge_weight > keys_[b].edge_weight;
  return a < b;
}

std::vector<int> Ranking::first(std::vector<int> vertices, size_t count) const {
  const auto order = [this](int a, int b) { return before(a, b); };
  if (count < vertices.size()) {
    std::nth_element(vertices.begin(), vertices.begin() + static_cast<std::ptrdiff_t>(count), vertices.end(), order);
    vertices.resize(count);
  }
  std::sort(vertices.begin(), vertices.end(), order);
  return vertices;
}

std::vector<int> Ranking::all() const {
  std::vector<int> vertices(keys_.size());
  std::iota(vertices.begin(), vertices.end(), 0);
  return first(std::move(vertices), keys_.size());
}

}  // namespace graphfit
