#include "support/random_problem.h"

#include <set>

#include "base/random.h"

namespace graphfit::testing {

Problem random_problem(uint64_t seed, const ProblemShape& shape) {
  Random random(seed);
  Problem problem;
  problem.area = {20, 30, 20 + shape.area.width, 30 + shape.area.height};
  problem.directed = shape.flow;
  if (shape.flow) problem.start = 0;
  for (int rank = 0; rank < shape.vertices; ++rank) {
    const Size size{std::min(14.0 + random.below(70), shape.area.width), random.chance(0.15) ? 26.0 : 14.0};
    problem.vertices.push_back({std::ceil(200.0 / (rank + 3)), size});
  }

  std::set<std::pair<int, int>> joined;
  const auto join = [&](int source, int target) {
    if (source == target || (!shape.flow && joined.contains({target, source}))) return;
    if (!joined.insert({source, target}).second) return;
    const double most = std::min(problem.vertices[source].weight, problem.vertices[target].weight);
    problem.edges.push_back({source, target, std::ceil(most * random.between(0.1, 1))});
  };
  for (int vertex = 1; shape.flow && vertex < shape.vertices; ++vertex) join(random.below(vertex), vertex);
  for (int tries = 0; tries < 4 * shape.edges && std::ssize(problem.edges) < shape.edges; ++tries) {
    const int source = random.below(1 + random.below(shape.vertices));
    join(source, random.below(shape.vertices));
  }
  return completed(std::move(problem));
}

Problem completed(Problem problem) {
  std::stable_sort(problem.edges.begin(), problem.edges.end(),
                   [](const Edge& a, const Edge& b) { return a.weight > b.weight; });
  double vertex_weight = 0;
  double edge_weight = 0;
  for (const Candidate& vertex : problem.vertices) vertex_weight += vertex.weight;
  for (const Edge& edge : problem.edges) edge_weight += edge.weight;
  problem.total_vertex_weight = vertex_weight > 0 ? vertex_weight : 1;
  problem.total_edge_weight = edge_weight > 0 ? edge_weight : 1;
  return problem;
}

}  // namespace graphfit::testing
