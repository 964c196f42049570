#include "import/counting/list_counts.h"

#include <algorithm>

#include "import/counting/merge_edges.h"

namespace graphfit::importing {

std::vector<int> ListCounts::settle(const Naming& naming, bool directed) {
  for (int vertex = 0; vertex < std::ssize(weights); ++vertex) {
    if (weights[vertex] > 0) ranked.push_back(vertex);
  }
  std::stable_sort(ranked.begin(), ranked.end(), [&](int one, int other) {
    return weights[one] != weights[other] ? weights[one] > weights[other] : naming.id(one) < naming.id(other);
  });
  std::vector<int> rank_of(weights.size());
  for (int rank = 0; rank < std::ssize(ranked); ++rank) rank_of[ranked[rank]] = rank;
  for (Edge& edge : edges) {
    edge = {rank_of[edge.source], rank_of[edge.target], edge.weight};
    if (!directed && edge.source > edge.target) std::swap(edge.source, edge.target);
  }
  merge_edges(edges, ranked.size(), true);
  std::sort(edges.begin(), edges.end(), [](const Edge& one, const Edge& other) {
    return std::pair(one.source, one.target) < std::pair(other.source, other.target);
  });
  for (Edge& edge : edges) edge = {ranked[edge.source], ranked[edge.target], edge.weight};
  return rank_of;
}

}  // namespace graphfit::importing
