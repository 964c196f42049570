#include "layout/selection.h"

#include <algorithm>
#include <tuple>

#include "base/disjoint_sets.h"
#include "layout/truth.h"

namespace graphfit {

std::vector<int> heaviest_candidates(const Problem& problem, int count) {
  const auto is_wished = [](const Candidate& vertex) { return vertex.must_show || vertex.pin; };
  auto places = count - std::count_if(problem.vertices.begin(), problem.vertices.end(), is_wished);
  std::vector<int> chosen;
  for (int vertex = 0; vertex < std::ssize(problem.vertices); ++vertex) {
    if (is_wished(problem.vertices[vertex]) || places-- > 0) chosen.push_back(vertex);
  }
  return chosen;
}

int backbone_size(const Problem& problem, std::span<const PlacedVertex> vertices) {
  DisjointSets parts(problem.vertices.size());
  for (const Edge& edge : edges_between(problem, vertices)) parts.join(edge.source, edge.target);
  return static_cast<int>(problem.vertices.size()) - parts.set_count();
}

std::vector<bool> crowded_out(std::span<const Claim> claims, std::vector<std::pair<int, int>> too_near) {
  const auto strength = [&](int box) {
    return std::tuple(claims[box].is_pinned, claims[box].must_show, -claims[box].vertex);
  };
  for (auto& [winner, loser] : too_near) {
    if (strength(winner) < strength(loser)) std::swap(winner, loser);
  }
  std::stable_sort(too_near.begin(), too_near.end(),
                   [&](const auto& a, const auto& b) { return strength(a.first) > strength(b.first); });
  std::vector<bool> goes(claims.size());
  for (const auto& [winner, loser] : too_near) goes[loser] = goes[loser] || !goes[winner];
  return goes;
}

}  // namespace graphfit
