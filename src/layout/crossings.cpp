#include "layout/crossings.h"

#include "geometry/segment.h"
#include "geometry/sweep.h"

namespace graphfit {
namespace {

constexpr double kSharedBoxReach = 2;

struct Polyline {
  std::vector<Point> points;
  Box extent;
};

bool cross_outside(const Polyline& a, const Polyline& b, std::span<const Box> shared_boxes) {
  for (size_t i = 1; i < a.points.size(); ++i) {
    const Segment along_a{a.points[i - 1], a.points[i]};
    const Box extent_a = bounds(along_a).grown(1e-6);
    if (!overlap(extent_a, b.extent)) continue;
    for (size_t j = 1; j < b.points.size(); ++j) {
      const Segment along_b{b.points[j - 1], b.points[j]};
      if (!overlap(bounds(along_b), extent_a)) continue;
      const std::optional<Point> point = crossing(along_a, along_b);
      const auto is_near = [&](const Box& box) {
        return distance(closest_point(box, *point), *point) <= kSharedBoxReach;
      };
      if (point && std::none_of(shared_boxes.begin(), shared_boxes.end(), is_near)) return true;
    }
  }
  return false;
}

}  // namespace

std::vector<std::pair<int, int>> crossing_pairs(const Problem& problem, const Layout& layout) {
  std::vector<Box> boxes(problem.vertices.size());
  for (const PlacedVertex& placed : layout.vertices) boxes[placed.vertex] = problem.box_of(placed);
  std::vector<Polyline> lines;
  std::vector<Box> extents;
  lines.reserve(layout.edges.size());
  for (const RoutedEdge& edge : layout.edges) {
    std::vector<Point> points = flatten(edge.path);
    const Box extent = extents.emplace_back(bounds(points).grown(1e-6));
    lines.push_back({std::move(points), extent});
  }

  std::vector<std::pair<int, int>> pairs;
  std::vector<Box> shared_boxes;
  Sweep(extents).for_each_pair(0, [&](int one, int other) {
    const auto [i, j] = std::minmax(one, other);
    shared_boxes.clear();
    for (const int end : {layout.edges[i].source, layout.edges[i].target}) {
      if (end == layout.edges[j].source || end == layout.edges[j].target) shared_boxes.push_back(boxes[end]);
    }
    if (cross_outside(lines[i], lines[j], shared_boxes)) pairs.emplace_back(i, j);
  });
  std::sort(pairs.begin(), pairs.end());
  return pairs;
}

CrossingCounts::CrossingCounts(size_t edge_count, const std::vector<std::pair<int, int>>& pairs)
    : crossed_by_(edge_count), total_(static_cast<int>(pairs.size())) {
  for (const auto& [first, second] : pairs) {
    crossed_by_[first].push_back(second);
    crossed_by_[second].push_back(first);
  }
}

void CrossingCounts::hide(int edge) {
  total_ -= of(edge);
  for (const int other : crossed_by_[edge]) std::erase(crossed_by_[other], edge);
  crossed_by_[edge].clear();
}

Tangles tangles_of(const Problem& problem, const Layout& layout) {
  // An edge that only touches a box, to within rounding, does not enter it.
  constexpr double kTouching = 0.1;
  std::vector<Box> boxes;
  boxes.reserve(layout.vertices.size());
  for (const PlacedVertex& placed : layout.vertices) boxes.push_back(problem.box_of(placed).grown(-kTouching));
  Tangles tangles{crossing_pairs(problem, layout), {}};
  for (const RoutedEdge& edge : layout.edges) {
    const std::vector<Point> line = flatten(edge.path);
    const Box extent = bounds(line).grown(1e-6);
    bool through = false;
    for (size_t index = 0; index < boxes.size() && !through; ++index) {
      const int vertex = layout.vertices[index].vertex;
      through =
          overlap(extent, boxes[index]) && vertex != edge.source && vertex != edge.target && enters(line, boxes[index]);
    }
    tangles.through_label.push_back(through);
  }
  return tangles;
}

}  // namespace graphfit
