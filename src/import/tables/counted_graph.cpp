#include "import/tables/counted_graph.h"

#include <algorithm>
#include <numeric>

#include "base/numbers.h"
#include "import/limits.h"
#include "import/raw/merge_edges.h"
#include "import/text/words.h"

namespace graphfit::importing {

int CountedGraph::vertex(const Source& source, size_t place, std::string_view name) {
  check_label_length(source, place, name);
  if (source_ == nullptr) source_ = &source;
  const int vertex =
      std::all_of(name.begin(), name.end(), is_ascii) ? names_.intern(name) : names_.intern(valid_utf8(name));
  if (names_.size() > kMostVertices) source.fail_past_limit(place, kMostVertices, "vertices");
  weights_.resize(names_.size());
  return vertex;
}

void CountedGraph::count_edge(const Source& source, size_t place, const Edge& edge) {
  if (edges_.size() == kMostEdges) source.fail_past_limit(place, kMostEdges, "edges");
  edges_.push_back(edge);
}

RawGraph CountedGraph::to_raw_graph(EdgeDirection direction, const std::string& weight_name) {
  std::vector<int> order(weights_.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](int vertex) { return weights_[vertex] == 0; });
  std::sort(order.begin(), order.end(), [&](int one, int other) {
    return std::pair(-weights_[one], names_[one]) < std::pair(-weights_[other], names_[other]);
  });
  RawGraph graph(*source_, RawGraph::Kind::kWeighed);
  graph.direction = direction;
  graph.likely_vertex_weight = weight_name;
  rows_.resize(weights_.size());
  for (const int vertex : order) {
    rows_[vertex] = graph.add_vertex(names_[vertex], 0);
    // An exponent keeps 1.234 from being taken for a thousand.
    const std::string weight = format_exact(weights_[vertex]);
    graph.vertex_columns.set(weight_name, rows_[vertex],
                             contains(weight, ".") && !contains(weight, "e") ? weight + "e0" : weight, 0);
  }
  for (Edge& edge : edges_) {
    edge = {rows_[edge.source], rows_[edge.target], edge.weight};
    if (direction == EdgeDirection::kUndirected && edge.source > edge.target) std::swap(edge.source, edge.target);
  }
  merge_edges(edges_, order.size(), true);
  std::sort(edges_.begin(), edges_.end(), [](const Edge& one, const Edge& other) {
    return std::pair(one.source, one.target) < std::pair(other.source, other.target);
  });
  graph.edges.reserve(edges_.size());
  for (const Edge& edge : edges_)
    graph.add_edge({edge.source, edge.target, 0, EdgeDirection::kUnstated, false, edge.weight});
  std::vector<Edge>().swap(edges_);
  return graph;
}

}  // namespace graphfit::importing
