#include "support/layout_checks.h"

#include <map>

#include "geometry/segment.h"

namespace graphfit::testing {
namespace {

constexpr double kTolerance = 0.02;

std::map<int, Box> boxes_of(const Problem& problem, const Layout& layout) {
  std::map<int, Box> boxes;
  for (const PlacedVertex& placed : layout.vertices) boxes[placed.vertex] = problem.box_of(placed);
  return boxes;
}

}  // namespace

int edges_through_labels(const Problem& problem, const Layout& layout, double clearance) {
  const std::map<int, Box> boxes = boxes_of(problem, layout);
  int count = 0;
  for (const RoutedEdge& edge : layout.edges) {
    const std::vector<Point> line = flatten(edge.path);
    bool through = false;
    for (const auto& [vertex, box] : boxes) {
      if (vertex == edge.source || vertex == edge.target) continue;
      for (size_t i = 1; i < line.size(); ++i)
        through |= enters({line[i - 1], line[i]}, box.grown(clearance - kTolerance));
    }
    count += through ? 1 : 0;
  }
  return count;
}

bool is_shown(const Layout& layout, int vertex) {
  return std::any_of(layout.vertices.begin(), layout.vertices.end(),
                     [&](const PlacedVertex& placed) { return placed.vertex == vertex; });
}

}  // namespace graphfit::testing
