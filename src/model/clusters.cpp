#include "model/clusters.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/errors.h"
#include "model/communities.h"
#include "model/ranking.h"

namespace graphfit {
namespace {

std::vector<int> clusters_of_values(const Attribute& attribute) {
  std::map<std::string_view, int> numbers;
  std::vector<int> cluster;
  cluster.reserve(attribute.values.size());
  for (const std::string& value : attribute.values)
    cluster.push_back(value.empty() ? -1 : numbers.try_emplace(value, numbers.size()).first->second);
  return cluster;
}

std::vector<int> clusters_of_edges(const Graph& graph) {
  const std::vector<int> community = joined_down_to(kNamedClusters, graph);
  std::vector<int> cluster(graph.vertices.size(), -1);
  for (const Edge& edge : graph.edges) {
    for (const int end : {edge.source, edge.target}) cluster[end] = community[end];
  }
  return cluster;
}

/// Equal weights go by the number of members.
void number_by_weight(std::vector<int>& cluster, const Graph& graph) {
  std::vector<std::pair<double, int>> size(cluster.size());
  for (size_t vertex = 0; vertex < cluster.size(); ++vertex) {
    if (cluster[vertex] < 0) continue;
    size[cluster[vertex]].first += graph.vertices[vertex].weight;
    ++size[cluster[vertex]].second;
  }
  std::vector<int> order(size.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return size[a] > size[b]; });
  std::vector<int> number(order.size());
  for (int rank = 0; rank < std::ssize(order); ++rank) number[order[rank]] = rank;
  for (int& own : cluster) own = own < 0 ? -1 : number[own];
}

}  // namespace

std::string clusters_by(const StyleSettings& style) {
  if (style.clusters == "auto") return style.colour == "community" ? style.colour : "";
  return style.clusters == "off" ? "" : style.clusters;
}

const Attribute* cluster_attribute(const Graph& graph, const std::string& by) {
  std::string offered = "off, community";
  for (const Attribute& attribute : graph.attributes) {
    if (attribute.name == by) return &attribute;
    offered += ", " + attribute.name;
  }
  if (by == "community") return nullptr;
  throw UsageError("The graph has no attribute \"" + by + "\" to take the clusters from. There are: " + offered + ".");
}

Clusters find_clusters(const Graph& graph, const std::string& by) {
  const Attribute* attribute = cluster_attribute(graph, by);
  Clusters clusters{attribute != nullptr ? clusters_of_values(*attribute) : clusters_of_edges(graph), {}};
  number_by_weight(clusters.of_vertex, graph);
  for (const int vertex : Ranking(graph).all()) {
    const int number = clusters.of_vertex[vertex];
    if (number < 0 || number >= kNamedClusters) continue;
    clusters.members.resize(std::max<size_t>(clusters.members.size(), number + 1));
    clusters.members[number].push_back(vertex);
  }
  return clusters;
}

}  // namespace graphfit
