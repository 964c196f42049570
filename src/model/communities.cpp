#include "model/communities.h"

#include <map>
#include <numeric>
#include <set>

#include "base/disjoint_sets.h"

namespace graphfit {
namespace {

constexpr int kMostPasses = 12;

/// A graph whose vertices are the communities of the level below. Edges within one are left out: moves depend on
/// them only through `strength`.
struct Level {
  /// The total weight of each vertex's edges.
  std::vector<double> strength;
  std::vector<Edge> edges;
};

/// Renumbers by first appearance, and returns how many there are.
int renumber(std::vector<int>& communities) {
  std::vector<int> number(communities.size(), -1);
  int count = 0;
  for (int& community : communities) {
    if (number[community] < 0) number[community] = count++;
    community = number[community];
  }
  return count;
}

std::vector<int> move_vertices(const Level& level) {
  const Incidence incidence(level.strength.size(), level.edges, Incidence::Kind::kBoth);
  const double total = std::accumulate(level.strength.begin(), level.strength.end(), 0.0);
  std::vector<int> community(level.strength.size());
  std::iota(community.begin(), community.end(), 0);
  std::vector<double> community_strength = level.strength;
  std::vector<double> weight_to(community.size());
  bool moved = true;
  for (int pass = 0; moved && pass < kMostPasses; ++pass) {
    moved = false;
    for (int vertex = 0; vertex < std::ssize(community); ++vertex) {
      const auto across = [&](int edge) { return community[other_end(level.edges[edge], vertex)]; };
      const auto gain = [&](int to) { return weight_to[to] - community_strength[to] * level.strength[vertex] / total; };
      for (const int edge : incidence.at(vertex)) weight_to[across(edge)] += level.edges[edge].weight;
      int best = community[vertex];
      community_strength[best] -= level.strength[vertex];
      for (const int edge : incidence.at(vertex)) {
        if (gain(across(edge)) > gain(best) + 1e-12) best = across(edge);
      }
      for (const int edge : incidence.at(vertex)) weight_to[across(edge)] = 0;
      community_strength[best] += level.strength[vertex];
      moved |= best != community[vertex];
      community[vertex] = best;
    }
  }
  return community;
}

Level contracted(const Level& level, const std::vector<int>& community, int count) {
  Level above{std::vector<double>(count), {}};
  for (size_t vertex = 0; vertex < community.size(); ++vertex)
    above.strength[community[vertex]] += level.strength[vertex];
  for (const Edge& edge : level.edges) {
    const Edge between{community[edge.source], community[edge.target], edge.weight};
    if (between.source != between.target) above.edges.push_back(between);
  }
  return above;
}

/// Weights as shares of the heaviest; an edge without weight still joins its ends.
Level first_level(size_t vertex_count, std::span<const Edge> edges) {
  double heaviest = 0;
  for (const Edge& edge : edges) heaviest = std::max(heaviest, edge.weight);
  Level level{std::vector<double>(vertex_count), {edges.begin(), edges.end()}};
  for (Edge& edge : level.edges) {
    edge.weight = heaviest > 0 ? std::max(edge.weight / heaviest, 1e-6) : 1;
    level.strength[edge.source] += edge.weight;
    level.strength[edge.target] += edge.weight;
  }
  return level;
}

}  // namespace

std::vector<int> find_communities(size_t vertex_count, std::span<const Edge> edges) {
  std::vector<int> result(vertex_count);
  std::iota(result.begin(), result.end(), 0);
  for (Level level = first_level(vertex_count, edges); !level.edges.empty();) {
    std::vector<int> community = move_vertices(level);
    const int count = renumber(community);
    if (count == std::ssize(community)) break;
    for (int& below : result) below = community[below];
    level = contracted(level, community, count);
  }
  return result;
}

std::vector<int> joined_down_to(int most, const Graph& graph) {
  std::vector<int> community = find_communities(graph.vertices.size(), graph.edges);
  const int count = renumber(community);
  Level level = contracted(first_level(graph.vertices.size(), graph.edges), community, count);
  const double total = std::accumulate(level.strength.begin(), level.strength.end(), 0.0);
  std::vector<std::map<int, double>> neighbours(count);
  for (const Edge& edge : level.edges) {
    neighbours[edge.source][edge.target] += edge.weight;
    neighbours[edge.target][edge.source] += edge.weight;
  }
  std::vector<double> weight(count);
  for (size_t vertex = 0; vertex < community.size(); ++vertex)
    weight[community[vertex]] += graph.vertices[vertex].weight;
  std::set<std::pair<double, int>> left;
  for (int own = 0; own < count; ++own) left.emplace(weight[own], own);

  DisjointSets joined(count);
  while (std::ssize(left) > most) {
    const int lightest = left.extract(left.begin()).value().second;
    const std::map<int, double> ties = std::move(neighbours[lightest]);
    if (ties.empty()) continue;
    const auto gain = [&](const auto& tie) {
      return tie.second - level.strength[lightest] * level.strength[tie.first] / total;
    };
    const int host = std::max_element(ties.begin(), ties.end(), [&](const auto& a, const auto& b) {
                       return gain(a) < gain(b);
                     })->first;
    for (const auto& [other, tie] : ties) {
      neighbours[other].erase(lightest);
      if (other != host) neighbours[host][other] = neighbours[other][host] += tie;
    }
    left.erase({weight[host], host});
    left.emplace(weight[host] += weight[lightest], host);
    level.strength[host] += level.strength[lightest];
    joined.join(lightest, host);
  }
  for (int& own : community) own = joined.find(own);
  return community;
}

}  // namespace graphfit
