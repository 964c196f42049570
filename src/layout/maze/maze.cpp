#include "layout/maze/maze.h"

#include <map>
#include <set>

#include "layout/maze/router.h"

namespace graphfit::maze {

void draw_remaining_edges(const Problem& problem, Layout& layout) {
  if (!std::isinf(problem.settings.layout.max_crossings)) return;
  std::map<int, Box> boxes;
  for (const PlacedVertex& placed : layout.vertices) boxes[placed.vertex] = problem.box_of(placed);
  std::set<std::pair<int, int>> drawn;
  for (const RoutedEdge& edge : layout.edges) drawn.emplace(edge.source, edge.target);
  std::optional<Router> router;
  for (const Edge& edge : problem.edges) {
    if (std::ssize(layout.edges) >= problem.settings.detail.max_edges) return;
    if (!boxes.contains(edge.source) || !boxes.contains(edge.target) || drawn.contains({edge.source, edge.target}))
      continue;
    if (!router) router.emplace(problem, layout);
    const std::optional<Path> path = router->path_between(boxes[edge.source], boxes[edge.target], edge.weight);
    if (path) router->add(layout.edges.emplace_back(RoutedEdge{edge.source, edge.target, edge.weight, *path}));
  }
}

}  // namespace graphfit::maze
